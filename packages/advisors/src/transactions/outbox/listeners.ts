import type { BullMqTaskExecutor } from '@espalier/async/bullmq';
import type { ListenerMethod } from '@espalier/core';
import type { CallStore } from '../stored-calls.js';

/** Has the after-commit listeners that are `@Async` on these executors called inside the transaction. */
export function listenersOn(executors: readonly BullMqTaskExecutor[]): CallStore {
  const answers = new WeakMap<ListenerMethod, boolean>();
  const ask = async (method: ListenerMethod) => {
    const { beanFactory, definition, name } = method;
    const isServed = await Promise.all(executors.map((executor) => executor.serves(beanFactory, definition, name)));
    answers.set(method, isServed.includes(true));
    return isServed.includes(true);
  };
  return { stores: (method) => answers.get(method) ?? ask(method) };
}
