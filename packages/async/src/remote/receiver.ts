import { getTargetClass, matchingMethods, type Method } from '@espalier/aop';
import { type BeanDefinition, type BeanFactory, type Class, type Encoded, encodeValue } from '@espalier/core';
import { AsyncAnnotationBeanPostProcessor } from '../annotation/async-annotation-bean-post-processor.js';
import type { AnnotationAsyncExecutionInterceptor } from '../annotation/execution-interceptor.js';
import { SyncTaskExecutor } from '../executors/sync-task-executor.js';
import type { TaskExecutor } from '../task-executor.js';
import { currentTask } from '../tasks/job.js';
import { argumentsOf, type CallMessage, inContextOf, type Propagation, readCall, refusal } from './message.js';

/** For the executor that a method has in this context: the values that its calls bring, or `undefined` to refuse them. */
export type Admission = (executor: TaskExecutor) => Propagation | undefined;

type Bean = Record<string, (...args: unknown[]) => unknown>;

interface Destination {
  readonly advice: AnnotationAsyncExecutionInterceptor;
  readonly singleton: Bean | undefined;
  readonly definition: BeanDefinition;
  readonly method: Method;
  readonly propagation: Propagation;
}

/** The far side of threads and queues: it runs the calls that arrive on the beans of its own context. */
export class Receiver {
  /** Makes each call a task here too, with a name, a signal and events. Its owner drains it. */
  readonly executor: SyncTaskExecutor;
  readonly #destinations = new Map<string, Destination>();

  /** `name` says whose calls these are, such as `the queue "mail"`. */
  constructor(
    private readonly beanFactory: BeanFactory,
    private readonly name: string,
    private readonly admit: Admission,
  ) {
    this.executor = new SyncTaskExecutor();
    this.executor.setBeanName(name);
    this.executor.setBeanFactory(beanFactory);
  }

  /**
   * Runs a call with its remaining advice, in a fresh request scope. It rejects with what the method throws,
   * and first gives that to the uncaught-exception handler if it `isUnheard`.
   */
  async run(data: unknown, signal?: AbortSignal, isUnheard?: (error: unknown) => boolean): Promise<Encoded> {
    const message = readCall(data);
    const id = `${message.bean}\n${message.method}`;
    if (!this.#destinations.has(id)) this.#destinations.set(id, await this.#find(message));

    const { definition, method, propagation, advice, singleton } = this.#destinations.get(id)!;
    const invoke = async () => {
      const bean = singleton ?? (await this.beanFactory.getBeanAsync<Bean>(definition));
      const args = argumentsOf(message, () => currentTask()!.signal);
      try {
        return await advice.runHere(() => bean[message.method]!(...args));
      } catch (error) {
        if (isUnheard?.(error)) await advice.lookup.report(error, method, args);
        throw error;
      }
    };
    const task = () => inContextOf(message, propagation, () => this.beanFactory.runInScope('request', invoke));
    return encodeValue(await this.executor.submit(task, { signal }), `The result of ${method.toString()}`);
  }

  async #find(message: CallMessage): Promise<Destination> {
    const { beanFactory } = this;
    const definition = beanFactory.getBeanDefinitions().find(({ name }) => name === message.bean);
    if (!definition)
      throw refusal(`The context that runs the calls of ${this.name} has no bean named "${message.bean}".`);

    const { pointcut, advice } = this.#processor().advisor;
    const find = (type: Class | undefined) =>
      type && matchingMethods(pointcut, type, definition).find(({ name }) => name === message.method);
    // A factory may make a subclass of what it provides, but a bean is never created only to be refused.
    const isKnown = definition.source.kind === 'class' || definition.scope !== 'singleton' || definition.lazy;
    const method = find(isKnown ? definition.type : getTargetClass(await beanFactory.getBeanAsync<object>(definition)));
    const propagation = method && definition.source.kind !== 'value' && this.admit(await advice.executorOf(method));
    if (propagation) {
      const singleton = definition.scope === 'singleton' ? await beanFactory.getBeanAsync<Bean>(definition) : undefined;
      return { definition, method, propagation, advice, singleton };
    }
    throw refusal(`${message.bean}.${message.method} is not a method marked @Async for ${this.name}.`);
  }

  #processor(): AsyncAnnotationBeanPostProcessor {
    const { beanFactory } = this;
    if (beanFactory.containsBean(AsyncAnnotationBeanPostProcessor)) {
      return beanFactory.getBean(AsyncAnnotationBeanPostProcessor);
    }
    throw refusal(`The context that runs the calls of ${this.name} needs @EnableAsync().`);
  }
}
