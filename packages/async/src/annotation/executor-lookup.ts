import type { Method } from '@espalier/aop';
import { type BeanFactory, type Dependency, type Drainable, EspalierError, type Logger } from '@espalier/core';
import { ForeignExecutor } from '../executors/concurrent-task-executor.js';
import { ManagedExecutor } from '../executors/managed-executor.js';
import { SimpleAsyncTaskExecutor } from '../executors/simple-async-task-executor.js';
import type { TaskExecutor } from '../task-executor.js';
import type { AsyncConfigurer, AsyncUncaughtExceptionHandler } from './async-configurer.js';
import { ExecutorChoice } from './executor-choice.js';

/** A value, or during startup the promise of one that is still being created. */
type Soon<T> = T | Promise<T>;

/** Defaults given in code, for `@Async` without a context. In a context they win over its `AsyncConfigurer`. */
export interface AsyncDefaults {
  executor?: TaskExecutor | undefined;
  exceptionHandler?: AsyncUncaughtExceptionHandler | undefined;
}

/** Gets the executors and the failure handler, each when it is first needed, and closes those that are no beans. */
export class ExecutorLookup implements Drainable {
  /** The default of last resort. It also carries a call for as long as the call's own executor is not ready. */
  readonly fallback = new SimpleAsyncTaskExecutor();
  /** The calls that are not over, on whichever executor. One of a parent context is not drained with this one. */
  unfinishedTasks = 0;
  #onIdle: (() => void) | undefined;
  readonly #defaults: AsyncDefaults;
  readonly #owned = new Set<ManagedExecutor>([this.fallback]);
  readonly #wrappers = new Map<TaskExecutor, ManagedExecutor>();
  #context: { beanFactory: BeanFactory; choice: ExecutorChoice } | undefined;
  #default: Soon<ManagedExecutor> | undefined;
  #handler: Promise<AsyncUncaughtExceptionHandler | undefined | void> | undefined;

  constructor(defaults: AsyncDefaults) {
    this.#defaults = defaults;
  }

  get #logger(): Logger {
    return this.#context?.beanFactory.logger ?? console;
  }

  setBeanFactory(beanFactory: BeanFactory): void {
    this.#context = { beanFactory, choice: new ExecutorChoice(beanFactory) };
    this.fallback.setBeanFactory(beanFactory);
  }

  /** Which bean a name stands for, or `undefined` for the default. It throws if there is none. */
  choose(template: string, user: { path: string[]; point?: string }): Dependency | undefined {
    if (template === '') return undefined;
    if (!this.#context)
      throw new EspalierError('NO_SUCH_BEAN', `The executor "${template}" cannot be found without a context.`);
    const name = this.#context.beanFactory.environment.resolve(template);
    return name === '' ? undefined : this.#context.choice.named(name, user);
  }

  executorFor(template: string, method: Method): Soon<ManagedExecutor> {
    const chosen = this.choose(template, { path: [method.toString()] });
    return chosen ? this.#executorBean(chosen) : this.defaultExecutor();
  }

  defaultExecutor(): Soon<ManagedExecutor> {
    if (this.#default) return this.#default;
    const found = then(this.#configurer(), (configurer) => {
      const configured = this.#defaults.executor ?? configurer?.getAsyncExecutor?.();
      if (configured) return this.#adopt(configured);
      const chosen = this.#context?.choice.byDefault();
      return chosen ? this.#executorBean(chosen) : this.fallback;
    });
    return (this.#default = then(found, (executor) => (this.#default = executor)));
  }

  /** The name of the default executor, once that is known. */
  get defaultName(): string | undefined {
    return this.#default instanceof ManagedExecutor ? this.#default.name : undefined;
  }

  handler(): Promise<AsyncUncaughtExceptionHandler | undefined | void> {
    return (this.#handler ??= (async () => {
      const configured =
        this.#defaults.exceptionHandler ?? (await this.#configurer())?.getAsyncUncaughtExceptionHandler?.();
      const name = this.#context?.beanFactory.environment.get('task.exception-handler');
      const handler = configured ?? (name ? ((await this.#bean(name)) as AsyncUncaughtExceptionHandler) : undefined);
      if (!handler || typeof handler === 'function' || typeof handler.handleUncaughtException === 'function')
        return handler;
      throw new EspalierError(
        'INVALID_OPTION',
        'The exception handler must be a function, or have handleUncaughtException().',
      );
    })());
  }

  /** Never rejects. The arguments are left out of the log, since they may be private. */
  async report(error: unknown, method: Method, args: readonly unknown[]): Promise<void> {
    try {
      const handler = await this.handler();
      if (typeof handler === 'function') return void (await handler(error, method, args));
      if (handler) return void (await handler.handleUncaughtException(error, method, args));
      this.#logger.error(`@Async ${method.toString()} failed, and nobody was listening.`, error);
    } catch (handlerError) {
      const both = new AggregateError([error, handlerError], 'The failure, and the error of its handler');
      this.#logger.error(`The handler for a failure of @Async ${method.toString()} failed too.`, both);
    }
  }

  callFinished(): void {
    if (--this.unfinishedTasks === 0) this.#onIdle?.();
  }

  async drainTasks(deadline: AbortSignal): Promise<void> {
    await Promise.all([...this.#owned].map((executor) => executor.drainTasks(deadline)));
    if (this.unfinishedTasks === 0 || deadline.aborted) return;
    await new Promise<void>((resolve) => {
      this.#onIdle = resolve;
      deadline.addEventListener('abort', () => resolve(), { once: true });
    });
  }

  async close(): Promise<void> {
    await Promise.all([...this.#owned].map((executor) => executor.close()));
  }

  #configurer(): Soon<AsyncConfigurer | undefined> {
    const name = this.#context?.choice.configurer();
    return name === undefined ? undefined : (this.#bean(name) as Soon<AsyncConfigurer>);
  }

  #executorBean(dependency: Dependency): Soon<ManagedExecutor> {
    return then(this.#bean(dependency), (bean) => this.#managed(bean as TaskExecutor));
  }

  #bean(dependency: Dependency): Soon<unknown> {
    const { beanFactory } = this.#context!;
    try {
      return beanFactory.getBean(dependency as string);
    } catch (error) {
      // A call during startup may come before its executor or configurer is ready, or from one of their own dependencies.
      const code = ((error as Error).cause as EspalierError | undefined)?.code ?? (error as EspalierError).code;
      if (code !== 'BEAN_NOT_READY' && code !== 'CIRCULAR_CREATION') throw error;
      return beanFactory.getBeanAsync(dependency as string);
    }
  }

  /** Does for an executor that is no bean what the context would do for one. */
  #adopt(executor: TaskExecutor): Soon<ManagedExecutor> {
    const managed = this.#managed(executor);
    if (!this.#context || managed.beanName !== undefined || this.#owned.has(managed)) return managed;
    this.#owned.add(managed);
    managed.setBeanFactory(this.#context.beanFactory);
    return then((managed as { afterPropertiesSet?(): Promise<void> }).afterPropertiesSet?.(), () => managed);
  }

  #managed(executor: TaskExecutor): ManagedExecutor {
    if (executor instanceof ManagedExecutor) return executor;
    if (typeof executor?.submit !== 'function') {
      throw new EspalierError(
        'INVALID_OPTION',
        'The executor of an @Async method must be a TaskExecutor, with submit().',
      );
    }
    let wrapper = this.#wrappers.get(executor);
    if (!wrapper) {
      this.#wrappers.set(executor, (wrapper = new ForeignExecutor(executor)));
      wrapper.setBeanName(executor.constructor.name);
      wrapper.logger = this.#logger;
      this.#owned.add(wrapper);
    }
    return wrapper;
  }
}

/** Goes on at once if the value is there. */
function then<T, U>(value: Soon<T>, next: (value: T) => Soon<U>): Soon<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}
