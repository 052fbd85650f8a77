import { isDouble } from '../definitions/overrides.js';
import { messageOf } from '../errors.js';
import type { BeanNode } from '../graph/node.js';
import { builtInToken } from '../metadata/keys.js';
import { hasMethod } from '../objects.js';
import type { Instance } from '../plans/step.js';
import { startTimer } from '../timers.js';
import { isDrainable } from './drain.js';

/** How one part is doing. It is plain data, which a probe may show to others. */
export interface Health {
  readonly status: 'up' | 'down';
  readonly details?: Readonly<Record<string, unknown>> | undefined;
}

/** A singleton that reports to `health()`. List this in `provides`, unless the bean is `Drainable`, as executors are. */
export interface HealthIndicator {
  /** Says that the context is ready even while this is down. */
  readonly optional?: boolean | undefined;
  /** A failure counts as down. `signal` aborts when the answer is no longer waited for. */
  checkHealth(signal: AbortSignal): Health | Promise<Health>;
}

/** The key that makes a bean a health indicator. */
export const HealthIndicator = builtInToken<HealthIndicator>('HealthIndicator');

/** What `health()` gives. */
export interface ContextHealth {
  /** Up while the context is running and all its parts are up. */
  readonly status: 'up' | 'down';
  /** The same without the optional parts: workers, the queues behind an outbox, and indicators that say so. */
  readonly isReady: boolean;
  readonly state: 'new' | 'starting' | 'running' | 'closing' | 'closed';
  /** By bean name. They are asked only while the context is running. */
  readonly parts: Readonly<Record<string, Health>>;
}

/** A `checkHealth` of some other meaning, on a library's client, is not called. */
export function indicatorsAmong(singletons: readonly Instance[], declared: readonly BeanNode[]): Instance[] {
  const reports = (instance: Instance) => isDrainable(instance) && hasMethod(instance.raw, 'checkHealth');
  const isDeclared = ({ node, raw }: Instance) =>
    declared.includes(node) && (!isDouble(node.definition) || hasMethod(raw, 'checkHealth'));
  return singletons.filter((instance) => isDeclared(instance) || reports(instance));
}

export function isOptional({ raw }: Instance): boolean {
  return (raw as HealthIndicator).optional === true;
}

/** Asks them all at once. */
export async function checkAll(indicators: readonly Instance[], timeoutMs: number): Promise<Record<string, Health>> {
  const answers = indicators.map(async ({ node, raw }) => {
    const health = await check(raw as HealthIndicator, timeoutMs).catch((error: unknown): Health => ({
      status: 'down',
      details: { error: messageOf(error) },
    }));
    return [node.name, health] as const;
  });
  return Object.fromEntries(await Promise.all(answers));
}

async function check(indicator: HealthIndicator, timeoutMs: number): Promise<Health> {
  const controller = new AbortController();
  const timer = startTimer(() => controller.abort(new Error(`It did not answer within ${timeoutMs} ms.`)), timeoutMs);
  try {
    const health = await new Promise<Health | undefined>((resolve, reject) => {
      controller.signal.addEventListener('abort', () => reject(controller.signal.reason));
      Promise.resolve(indicator.checkHealth(controller.signal)).then(resolve, reject);
    });
    if (health?.status === 'up' || health?.status === 'down') return health;
    throw new Error("checkHealth() must return { status: 'up' } or { status: 'down' }.");
  } finally {
    timer.close();
  }
}
