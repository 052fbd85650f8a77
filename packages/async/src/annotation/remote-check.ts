import type { Method } from '@espalier/aop';
import {
  type BeanDefinition,
  type Class,
  ContextClosedEvent,
  ContextRefreshedEvent,
  EventListener,
  type BeanFactory,
} from '@espalier/core';
import { whyNotSerializable, warn } from '@espalier/core/toolkit';
import { jobNameOf } from '../remote/stored-name.js';

/** Finds what is wrong with an `@Async` method only if it runs on threads or a queue. */
export class RemoteCheck {
  readonly #suspects: { executor: () => unknown; report: (beanFactory: BeanFactory) => void }[] = [];

  /** `executor` is called only for a suspect, once the executors exist. */
  note(method: Method, bean: BeanDefinition, executor: () => unknown): void {
    const suspect = (report: (beanFactory: BeanFactory) => void) => this.#suspects.push({ executor, report });
    const subject = `@Async ${method.toString()}`;
    const listener = method.findAnnotation(EventListener);
    const event = listener && (listener.event ?? emittedParameter(method));
    const reason = event && whyNot(event);
    if (reason) {
      const message = `${subject} listens for an event that cannot travel to its executor: ${reason}`;
      suspect((beanFactory) => warn(beanFactory, 'EVENT_NOT_SERIALIZABLE', message));
    }
    if (jobNameOf(bean, method.name) === undefined) {
      const message =
        `${subject} is sent to the bean ${bean.name}, which shares its default name with another that has the method. ` +
        'So the order of registration decides which runs a call.\n   fix: give each a `name`';
      suspect((beanFactory) => warn(beanFactory, 'UNSTABLE_NAME', message));
    }
  }

  async report(beanFactory: BeanFactory): Promise<void> {
    for (const { executor, report } of this.#suspects.splice(0)) {
      // Only an executor that sends its calls away has context values to send along.
      if ('propagation' in Object(await executor())) report(beanFactory);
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
