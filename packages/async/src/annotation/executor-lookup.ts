import type { Method } from '@espalier/aop';
import {
  type BeanDefinition,
  type BeanFactory,
  type Dependency,
  type Drainable,
  EspalierError,
  type Health,
  type Logger,
} from '@espalier/core';
import { hasMethod } from '@espalier/core/toolkit';
import { ForeignExecutor } from '../executors/concurrent-task-executor.js';
import { ManagedExecutor } from '../executors/managed-executor.js';
import { SimpleAsyncTaskExecutor } from '../executors/simple-async-task-executor.js';
import { Tenancy, type Tenant } from '../executors/tenancy.js';
import { invalidOption } from '../options.js';
import type { TaskExecutor } from '../task-executor.js';
import type { AsyncConfigurer, AsyncUncaughtExceptionHandler } from './async-configurer.js';
import { Carrier } from './carrier.js';
import { currentTask, type Job } from '../tasks/job.js';
import { ExecutorChoice, type ExecutorUser } from './executor-choice.js';
import { jointHealth } from './joint-health.js';
import { andThen, beanSoon, type Soon } from './soon.js';

/** Defaults given in code. In a context they win over its `AsyncConfigurer`. */
export interface AsyncDefaults {
  /** A closing context waits for the calls on it. To close the executor is up to you, unless it is a bean. */
  executor?: TaskExecutor | undefined;
  exceptionHandler?: AsyncUncaughtExceptionHandler | undefined;
}

/** @internal Gets the executors and the failure handler, each when it is first needed, and closes those that are no beans. */
export class ExecutorLookup implements Drainable, Tenant {
  /** The default of last resort. */
  readonly fallback = new SimpleAsyncTaskExecutor();
  readonly carrier = new Carrier();
  readonly #defaults: AsyncDefaults;
  /** What closes with it: the executors that are no beans, and its calls on those that it borrows. */
  readonly #owned = new Set<ManagedExecutor | Tenancy>([this.fallback, this.carrier.executor]);
  readonly #tenancies = new Map<ManagedExecutor, Tenancy<ManagedExecutor>>();
  /** Of the calls that the carrier answers for. */
  readonly carried = new Tenancy(this.carrier.executor, this);
  #isClosing = false;
  readonly #wrappers = new Map<TaskExecutor, ManagedExecutor>();
  #context: { beanFactory: BeanFactory; choice: ExecutorChoice } | undefined;
  #configured: { executor: Soon<ManagedExecutor> | undefined } | undefined;
  #default: ManagedExecutor | undefined;
  #handler: Promise<AsyncUncaughtExceptionHandler | undefined | void> | undefined;

  constructor(defaults: AsyncDefaults) {
    this.#defaults = defaults;
  }

  get unfinishedTasks(): number {
    return [...this.#owned].reduce((sum, each) => sum + each.unfinishedTasks, 0);
  }

  get unfinishedTaskNames(): readonly string[] {
    return [...this.#owned].flatMap((each) => each.unfinishedTaskNames);
  }

  get unfinishedWork(): readonly Job[] {
    return [...this.#owned].flatMap(
      (each) => ((each instanceof Tenancy ? each.executor : each) as ManagedExecutor).unfinishedWork ?? [],
    );
  }

  get choice(): ExecutorChoice | undefined {
    return this.#context?.choice;
  }

  get contextLogger(): Logger | undefined {
    return this.#context?.beanFactory.logger;
  }

  get #logger(): Logger {
    return this.contextLogger ?? console;
  }

  setBeanFactory(beanFactory: BeanFactory): void {
    this.#context = { beanFactory, choice: new ExecutorChoice(beanFactory) };
    for (const each of this.#owned) if (each instanceof ManagedExecutor) each.setBeanFactory(beanFactory);
    // One that was passed in may serve several contexts, and warns through the first.
    const { executor } = this.#defaults;
    if (executor instanceof ManagedExecutor && executor.logger === console) executor.logger = beanFactory.logger;
  }

  /** Which bean a name stands for, or `undefined` for the default. It throws if there is none. */
  choose(template: string, user: ExecutorUser): Dependency | undefined {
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

  /** None begins once the context is closing, since the close may have passed it by. */
  tenancyOn(executor: ManagedExecutor): Tenancy<ManagedExecutor> | undefined {
    let tenancy = this.#tenancies.get(executor);
    if (tenancy || this.#isClosing) return tenancy;
    this.#tenancies.set(executor, (tenancy = new Tenancy(executor, this, !this.#closesHere(executor))));
    if (tenancy.isBorrowed) this.#owned.add(tenancy);
    return tenancy;
  }

  /** Each caller waits for the beans by itself, so that the context can tell which of them is in a loop. */
  defaultExecutor(): Soon<ManagedExecutor> {
    if (this.#default) return this.#default;
    if (this.#defaults.executor) return (this.#default = this.#managed(this.#defaults.executor));
    return andThen(this.#configurer(), (configurer) => {
      this.#configured ??= { executor: this.#adopt(configurer?.getAsyncExecutor?.()) };
      return andThen(this.#configured.executor ?? this.#defaultBean(), (executor) => (this.#default = executor));
    });
  }

  /** The name of the default executor, once that is known. */
  get defaultName(): string | undefined {
    return this.#default?.name;
  }

  handler(): Promise<AsyncUncaughtExceptionHandler | undefined | void> {
    return (this.#handler ??= this.carrier.detached(async () => {
      const configured =
        this.#defaults.exceptionHandler ?? (await this.#configurer())?.getAsyncUncaughtExceptionHandler?.();
      const name = this.#context?.beanFactory.environment.get('task.exception-handler');
      const handler = configured ?? (name ? await this.#bean<AsyncUncaughtExceptionHandler>(name) : undefined);
      if (!handler || typeof handler === 'function' || typeof handler.handleUncaughtException === 'function')
        return handler;
      throw invalidOption('The exception handler must be a function, or have handleUncaughtException().');
    }));
  }

  /** Never rejects. The arguments are left out of the log, since they may be private. */
  async report(error: unknown, method: Method, args: readonly unknown[], kind = '@Async'): Promise<void> {
    try {
      const handler = await this.handler();
      if (typeof handler === 'function') await handler(error, method, args);
      else if (handler) await handler.handleUncaughtException(error, method, args);
      else this.#logger.error(`${kind} ${method.toString()} failed, and nobody was listening.${whichJob()}`, error);
    } catch (handlerError) {
      const both = new AggregateError([error, handlerError], 'The failure, and the error of its handler');
      this.#logger.error(`The handler for a failure of ${kind} ${method.toString()} failed too.${whichJob()}`, both);
    }
  }

  /** The health of the executors that cannot report for themselves, since they are no beans. */
  async checkHealth(signal: AbortSignal): Promise<Health> {
    const chosen = await this.defaultExecutor();
    const executors = new Set(this.#wrappers.values());
    if (chosen.beanName === undefined) executors.add(chosen);
    return jointHealth([...executors], signal);
  }

  async whenIdle(): Promise<void> {
    while (this.unfinishedTasks > 0) await Promise.all([...this.#owned].map((each) => each.whenIdle()));
  }

  async drainTasks(deadline: AbortSignal): Promise<void> {
    this.#isClosing = true;
    await Promise.all([...this.#owned].map((each) => each.drainTasks(deadline)));
  }

  async close(): Promise<void> {
    await Promise.all([...this.#owned].map((each) => each.close()));
  }

  /** Whether an executor closes with this context. A parent's, a ready-made one and an option do not. */
  #closesHere(executor: ManagedExecutor): boolean {
    if (!this.#context || this.#owned.has(executor)) return true;
    const definitions = this.#context.beanFactory.getBeanDefinitions();
    return definitions.some(({ name, scope }) => name === executor.beanName && scope === 'singleton');
  }

  #configurer(): Soon<AsyncConfigurer | undefined> {
    const definition = this.#context?.choice.configurer();
    return definition && this.#bean<AsyncConfigurer>(definition);
  }

  #defaultBean(): Soon<ManagedExecutor> {
    const chosen = this.#context?.choice.byDefault();
    return chosen ? this.#executorBean(chosen) : this.fallback;
  }

  #executorBean(dependency: Dependency): Soon<ManagedExecutor> {
    return andThen(this.#bean<TaskExecutor>(dependency), (bean) => {
      const { name, type } = this.#context!.beanFactory.getBeanDefinition(dependency);
      if (type || hasMethod(bean, 'submit')) return this.#managed(bean);
      throw invalidOption(`The executor of an @Async method must be a TaskExecutor, with submit(). ${name} is none.`);
    });
  }

  #bean<T>(dependency: Dependency | BeanDefinition): Soon<T> {
    return beanSoon<T>(this.#context!.beanFactory, dependency);
  }

  /** Does for an executor that is no bean what the context would do for one. */
  #adopt(executor: TaskExecutor | undefined | void): Soon<ManagedExecutor> | undefined {
    if (!executor) return undefined;
    const managed = this.#managed(executor);
    if (!this.#context || managed.beanName !== undefined || this.#owned.has(managed)) return managed;
    this.#owned.add(managed);
    managed.setBeanFactory(this.#context.beanFactory);
    return andThen((managed as { afterPropertiesSet?(): Promise<void> }).afterPropertiesSet?.(), () => managed);
  }

  #managed(executor: TaskExecutor): ManagedExecutor {
    if (executor instanceof ManagedExecutor) return executor;
    if (typeof executor?.submit !== 'function') {
      throw invalidOption('The executor of an @Async method must be a TaskExecutor, with submit().');
    }
    let wrapper = this.#wrappers.get(executor);
    if (!wrapper) {
      wrapper = new ForeignExecutor(executor);
      this.#wrappers.set(executor, wrapper);
      wrapper.setBeanName(executor.constructor.name);
      wrapper.logger = this.#logger;
      this.#owned.add(wrapper);
    }
    return wrapper;
  }
}

function whichJob(): string {
  const job = currentTask()?.job;
  return job ? ` It was job ${job.id} of the queue "${job.queue}", at attempt ${job.attempt}.` : '';
}
