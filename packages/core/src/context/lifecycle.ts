import type { BeanDefinition } from '../definitions/bean-definition.js';
import { matches } from '../definitions/matching.js';
import { type Class, isSubclass, shareKey } from '../metadata/keys.js';
import { CALLBACKS } from '../plans/callbacks.js';
import { containerCallbacks } from '../plans/hooks.js';
import type { BeanFactory } from './bean-factory.js';

/** A singleton that runs while the context does, such as a server. Extend this class or list it in `provides`. */
export abstract class Lifecycle {
  /** Lower phases start first and stop last, unless a dependency needs otherwise. The default is 0. */
  declare readonly phase?: number;
  abstract start(): unknown;
  abstract stop(): unknown;
}
shareKey(Lifecycle, 'Lifecycle');

/** A singleton with background work, which a closing context lets finish before it destroys any bean. */
export interface Drainable {
  /** How much work is unfinished. The context drains until this is 0 for all, since one's work may feed another. */
  readonly unfinishedTasks: number;
  /** A name for each unfinished task, such as `Mail.send`. The log counts them if the close gives up. */
  readonly unfinishedTaskNames?: readonly string[];
  /** @internal For each unfinished task, what tells when it is over. */
  readonly unfinishedWork?: readonly { readonly isOver: boolean }[];
  /** Refuses new work from outside, and resolves when there is none left. `deadline` says to give the rest up. */
  drainTasks(deadline: AbortSignal): Promise<void>;
  /** Resolves when no work is left, and refuses none meanwhile. Without it, the context looks again each turn. */
  whenIdle?(): Promise<void>;
}

/** Published when all singletons are ready and the `Lifecycle` beans have started. */
export class ContextRefreshedEvent {
  constructor(readonly context: BeanFactory) {}
}
shareKey(ContextRefreshedEvent, 'ContextRefreshedEvent');

/** Published when a context begins to close, while all its beans still work. */
export class ContextClosedEvent {
  constructor(readonly context: BeanFactory) {}
}
shareKey(ContextClosedEvent, 'ContextClosedEvent');

/** The methods that the container itself calls on a bean of this class. Advice for a whole class should spare them. */
export function lifecycleMethods(type: Class, definition?: BeanDefinition): ReadonlySet<string | symbol> {
  const names = containerCallbacks(type, definition);
  const isLifecycle = isSubclass(type, Lifecycle) || (definition && matches(definition, Lifecycle));
  return isLifecycle ? new Set([...names, ...CALLBACKS.lifecycle]) : names;
}
