import type { Method } from '@espalier/aop';
import { type Class, ContextClosedEvent, ContextRefreshedEvent, EventListener, type BeanFactory } from '@espalier/core';
import { whyNotSerializable, warn } from '@espalier/core/toolkit';

/** Finds the `@Async` listeners that run on threads or a queue, and whose every event would be refused. */
export class ListenerCheck {
  readonly #suspects: { method: Method; executor: () => unknown; reason: string }[] = [];

  /** `executor` is called only for a listener whose event cannot travel, once the executors exist. */
  note(method: Method, executor: () => unknown): void {
    const listener = method.findAnnotation(EventListener);
    const event = listener && (listener.event ?? emittedParameter(method));
    const reason = event && whyNot(event);
    if (reason) this.#suspects.push({ method, executor, reason });
  }

  async report(beanFactory: BeanFactory): Promise<void> {
    for (const { method, executor, reason } of this.#suspects.splice(0)) {
      // Only an executor that sends its calls away has context values to send along.
      if (!('propagation' in Object(await executor()))) continue;
      warn(
        beanFactory,
        'EVENT_NOT_SERIALIZABLE',
        `@Async ${method.toString()} listens for an event that cannot travel to its executor: ${reason}`,
      );
    }
  }
}

/** What the compiler recorded of a method's first parameter, if it was told to. */
function emittedParameter({ declaringClass, name }: Method): Class | undefined {
  const metadata = Reflect as unknown as { getOwnMetadata(...where: unknown[]): Class[] | undefined };
  return metadata.getOwnMetadata('design:paramtypes', declaringClass.prototype, name)?.[0];
}

function whyNot(event: Class): string | undefined {
  if (event === ContextRefreshedEvent || event === ContextClosedEvent) {
    return `the member context of ${event.name} is the context itself.\n   fix: call the method from a listener that is not @Async`;
  }
  const reason = whyNotSerializable(event);
  return reason && `${reason}.\n   fix: call registerSerializable(${event.name}, '${event.name}') on both sides`;
}
