import { asyncDispose, dispose } from '../dispose-symbols.js';
import { MADE_UP_NAME } from '../objects.js';

/** The methods that the container looks for by name, by when it calls them. */
export const CALLBACKS = {
  aware: ['setBeanName', 'setBeanFactory', 'setImportMetadata'],
  init: ['afterPropertiesSet'],
  afterStartup: ['afterSingletonsInstantiated'],
  lifecycle: ['start', 'stop'],
  session: ['getSessionState', 'setSessionState'],
  drain: ['drainTasks'],
  dispose: [asyncDispose, dispose],
  /** Only on what a factory made, and `quit` only beside `shutdown`. */
  close: ['close', 'shutdown', 'quit'],
  factoryProcessing: ['postProcessBeanFactory'],
  processing: ['postProcessBeforeInitialization', 'postProcessAfterInitialization', 'getEarlyBeanReference'],
} as const;

/** Every name that a context may read on a bean, to see whether it has such a method. */
export const callbackNames: readonly (string | symbol)[] = [...Object.values(CALLBACKS).flat(), MADE_UP_NAME];

/** What makes a bean a post-processor of either kind. */
export const POST_PROCESSING = [...CALLBACKS.factoryProcessing, ...CALLBACKS.processing];
