import {
  annotation,
  type AnnotationKey,
  type Class,
  EventListener,
  type ListenerDecorator,
  type ListenerMethod,
} from '@espalier/core';
import { awaitable, warn } from '@espalier/core/toolkit';
import { BOOLEAN, checkOptions, oneOf, type OptionRules } from '../option-rules.js';
import { currentUnit } from './current.js';
import { type CallStore, callStoresOf } from './stored-calls.js';
import { PHASES, type TransactionPhase, type Unit } from './unit.js';

/** The options of `@TransactionalEventListener`. */
export interface TransactionalEventListenerOptions {
  /** The default is `'after-commit'`. */
  phase?: TransactionPhase | undefined;
  /** Whether an event from outside any transaction is delivered at once. By default it is dropped. */
  fallbackExecution?: boolean | undefined;
  /** Its place among the listeners for one event. Lower is called first. */
  order?: number | undefined;
}

/** The signature of `@TransactionalEventListener`, which checks the class of the event against the method. */
export interface TransactionalEventListenerAnnotation extends AnnotationKey<{
  readonly event: Class | undefined;
  readonly options: TransactionalEventListenerOptions;
}> {
  <Event = unknown>(event?: Class<Event>, options?: TransactionalEventListenerOptions): ListenerDecorator<Event>;
}

const RULES: OptionRules = {
  phase: oneOf(PHASES),
  fallbackExecution: BOOLEAN,
  order: { wanted: 'a number', holds: (value) => typeof value === 'number' },
};

/** Calls a method with each published event of a class, once the publisher's transaction has reached a phase. */
export const TransactionalEventListener: TransactionalEventListenerAnnotation = annotation(
  'TransactionalEventListener',
  {
    id: 'espalier.TransactionalEventListener',
    targets: ['method'],
    options: (event?: Class, options: TransactionalEventListenerOptions = {}) => ({ event, options }),
    carries: ({ event, options }) => [
      EventListener(event, { order: options.order, intercept: (method) => deliveryTo(method, options) }),
    ],
  },
);

function deliveryTo(method: ListenerMethod, options: TransactionalEventListenerOptions): (event: object) => unknown {
  const { definition, beanFactory } = method;
  const subject = `@TransactionalEventListener on ${definition.type?.name ?? definition.name}.${String(method.name)}`;
  checkOptions(options, RULES, subject);
  const { phase = 'after-commit', fallbackExecution } = options;

  return (event) => {
    const unit = currentUnit();
    if (unit) {
      const stores = phase === 'after-commit' ? callStoresOf(unit.transaction.manager) : [];
      if (stores.length > 0) return storeOrDefer(unit, stores, event);
      return unit.on(phase, () => method.call(event), subject);
    }
    if (fallbackExecution) return method.call(event);
    return warn(
      beanFactory,
      'EVENT_DROPPED',
      `${subject} drops the events that are published outside a transaction, as one ${event.constructor?.name} was.\n` +
        '   fix: publish it in a transaction, or give the listener `fallbackExecution: true`',
    );
  };

  /** A call that is stored in the transaction takes effect only with the commit, so it must be made before that. */
  function storeOrDefer(unit: Unit, stores: readonly CallStore[], event: object): void {
    let isStored = false;
    unit.on('before-commit', async () => {
      for (const store of stores) isStored ||= await store.stores(method);
      if (isStored) await awaitable(method.call(event));
    });
    unit.on('after-commit', () => isStored || method.call(event), subject);
  }
}
