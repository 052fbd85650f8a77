import { AopInfrastructure, type Method } from '@espalier/aop';
import {
  type AnnotationKey,
  type BeanDefinition,
  type BeanFactory,
  BeanPostProcessor,
  Component,
  ContextClosedEvent,
  ContextRefreshedEvent,
  EspalierError,
  EventListener,
  type Key,
  type ScheduleDescription,
  WiringError,
  type WiringProblem,
} from '@espalier/core';
import { ExecutorLookup } from '../annotation/executor-lookup.js';
import { placementProblems } from '../annotation/inspection.js';
import { shareClass } from '../copies.js';
import type { ManagedExecutor } from '../executors/managed-executor.js';
import { SyncTaskExecutor } from '../executors/sync-task-executor.js';
import { invalidOption } from '../options.js';
import { asyncAdvisorOf, asyncMethodOf } from '../remote/async-methods.js';
import type { TaskCall } from '../task-executor.js';
import { workerUrl } from '../threads/protocol.js';
import { scheduledBeans, scheduledMethods, schedulesOf } from './discovery.js';
import { Schedule } from './schedule.js';
import { Scheduled } from './scheduled.js';
import { timingOf } from './timing.js';

/** One `@Scheduled` method of one bean. */
interface Entry {
  readonly definition: BeanDefinition;
  readonly call: TaskCall;
  readonly schedules: Schedule[];
}

type Bean = Record<string | symbol, () => unknown>;

const ignore = () => {};

/** The bean that `@EnableScheduling` adds. It runs the `@Scheduled` methods of its context. */
@AopInfrastructure()
@Component({ name: 'espalier.scheduler', provides: BeanPostProcessor, role: 'infrastructure' })
export class Scheduler {
  /** @internal */
  readonly handles: readonly AnnotationKey[] = [Scheduled];
  /** @internal */
  readonly judgesByClass = true;
  /** Makes each run a task, with a signal and events, and with nothing of the transaction that it was started in. */
  readonly #executor = new SyncTaskExecutor();
  readonly #entries: Entry[] = [];
  /** The methods that are running, each with a promise for its end. */
  readonly #busy = new Map<Entry, Promise<void>>();
  #beanFactory!: BeanFactory;
  #lookup!: ExecutorLookup;
  #isStopped = false;

  /**
   * Runs a `@Scheduled` method now, as a tick would, even if its schedule is off. It first waits for a run that is under
   * way. A failure rejects the promise, and does not go to the handler.
   */
  async trigger<T>(bean: Key<T> | string, method: (keyof T & (string | symbol)) | (string & {})): Promise<void> {
    const definition = this.#beanFactory.getBeanDefinition(bean);
    const entry = this.#entries.find((each) => each.definition === definition && each.call.method.name === method);
    if (!entry) {
      const known = this.#entries.map(({ call }) => `${call.beanName}.${String(call.method.name)}`).join(', ');
      throw invalidOption(`${definition.name}.${String(method)} is not @Scheduled. These are: ${known || 'none'}.`);
    }
    await this.#inTurn(entry, () => this.#run(entry, ignore));
  }

  /** @internal */
  setBeanFactory(beanFactory: BeanFactory): void {
    this.#beanFactory = beanFactory;
    this.#executor.setBeanName('scheduler');
    this.#executor.setBeanFactory(beanFactory);
  }

  /** @internal It changes no bean. It is a post-processor to handle the annotation, and to describe the schedules. */
  appliesTo(): boolean {
    return false;
  }

  /** @internal */
  async afterSingletonsInstantiated(): Promise<void> {
    const problems: WiringProblem[] = [];
    for (const [definition, type] of await scheduledBeans(this.#beanFactory)) {
      const misplaced = placementProblems(type, this.handles, definition.name);
      problems.push(...misplaced);
      for (const method of misplaced.length > 0 ? [] : scheduledMethods(type, definition)) {
        await this.#add(definition, method).catch((error: unknown) => {
          if (!(error instanceof EspalierError)) throw error;
          const message = `@Scheduled ${method.toString()} cannot run. ${error.message}`;
          const fix = 'correct the method or its options, or the properties that they name';
          problems.push({ kind: 'definition', message, path: [definition.name], similar: [], fix });
        });
      }
    }
    if (problems.length > 0) throw new WiringError(problems);

    // The handler is that of @Async, which need not be enabled.
    const lookup = asyncAdvisorOf(this.#beanFactory)?.advice.lookup;
    this.#lookup = lookup ?? new ExecutorLookup({});
    if (!lookup) this.#lookup.setBeanFactory(this.#beanFactory);
    await this.#lookup.handler();
  }

  /** @internal Anyone may publish such an event, for another context. */
  @EventListener(ContextRefreshedEvent)
  onRefreshed({ context }: ContextRefreshedEvent): void {
    if (context !== this.#beanFactory || workerUrl !== undefined) return;
    for (const { schedules } of this.#entries) for (const schedule of schedules) schedule.start();
  }

  /** @internal */
  @EventListener(ContextClosedEvent, { order: Number.MIN_SAFE_INTEGER })
  onClosed({ context }: ContextClosedEvent): void {
    if (context !== this.#beanFactory) return;
    this.#isStopped = true;
    for (const { schedules } of this.#entries) for (const schedule of schedules) schedule.stop();
  }

  /** @internal */
  describeSchedules(definition: BeanDefinition): ScheduleDescription[] {
    return this.#entries
      .filter((entry) => entry.definition === definition)
      .flatMap(({ call, schedules }) =>
        schedules.map(({ options, nextRun }) => ({
          method: String(call.method.name),
          options: { ...options },
          nextRun: nextRun === undefined ? undefined : new Date(nextRun).toISOString(),
        })),
      );
  }

  /** @internal */
  get unfinishedTasks(): number {
    return this.#busy.size;
  }

  /** @internal */
  get unfinishedTaskNames(): readonly string[] {
    return [...this.#busy.keys()].map(({ call }) => call.method.toString());
  }

  /** @internal */
  async whenIdle(): Promise<void> {
    await Promise.all(this.#busy.values());
  }

  /** @internal */
  async drainTasks(deadline: AbortSignal): Promise<void> {
    await Promise.all([this.#executor.drainTasks(deadline), this.whenIdle()]);
  }

  async #add(definition: BeanDefinition, method: Method): Promise<void> {
    if ((method.declaringClass.prototype as Bean)[method.name]!.length > 0)
      throw invalidOption('It has parameters, and a run has no arguments to give.');
    const executor = await this.#executorOf(definition, method);
    const addTick = executor?.addTick?.bind(executor);
    const call = { beanName: definition.name, method, args: [], scheduled: true };
    const entry: Entry = { definition, call, schedules: [] };
    const report = (error: unknown) => this.#lookup.report(error, method, [], '@Scheduled');
    const tick = async (due: number) => {
      if (this.#isStopped) return;
      await (addTick ? addTick(call, due).catch(report) : this.#run(entry, report));
    };
    for (const options of schedulesOf(method)) {
      const timing = timingOf(options, this.#beanFactory.environment, addTick !== undefined);
      entry.schedules.push(new Schedule(options, timing, (due) => this.#inTurn(entry, () => tick(due)).catch(ignore)));
    }
    this.#entries.push(entry);
  }

  /** The executor of a method that is also `@Async`. */
  async #executorOf(definition: BeanDefinition, { name }: Method): Promise<ManagedExecutor | undefined> {
    const advisor = asyncAdvisorOf(this.#beanFactory);
    const method = advisor && (await asyncMethodOf(this.#beanFactory, advisor, definition, name));
    return method && advisor.advice.executorOf(method);
  }

  /** Keeps a method from overlapping itself, whichever of its schedules or triggers wants it. */
  async #inTurn(entry: Entry, work: () => Promise<void>): Promise<void> {
    while (this.#busy.has(entry)) await this.#busy.get(entry);
    let release!: () => void;
    this.#busy.set(entry, new Promise((resolve) => (release = resolve)));
    try {
      await work();
    } finally {
      this.#busy.delete(entry);
      release();
    }
  }

  /** `onFailure` is part of the task, so it sees the request scope and a close waits for it. */
  #run({ definition, call }: Entry, onFailure: (error: unknown) => unknown): Promise<void> {
    const invoke = async () => {
      try {
        const bean = await this.#beanFactory.getBeanAsync<Bean>(definition);
        await bean[call.method.name]!();
      } catch (error) {
        await onFailure(error);
        throw error;
      }
    };
    return this.#executor.submit(() => this.#beanFactory.runInScope('request', invoke), { call });
  }
}
shareClass(Scheduler, 'Scheduler');
