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
import { Scheduled, type ScheduledOptions } from './scheduled.js';
import { timingOf } from './timing.js';

/** One `@Scheduled` method of one bean, or one function that was given to `schedule`. */
interface Entry {
  /** The bean, or else the name of the function. */
  readonly owner: BeanDefinition | string;
  readonly run: () => unknown;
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
  readonly #entries = new Set<Entry>();
  /** The methods that are running, each with a promise for its end. */
  readonly #busy = new Map<Entry, Promise<void>>();
  #beanFactory!: BeanFactory;
  #lookup!: ExecutorLookup;
  #isEnabled = true;
  #isStarted = false;
  #isStopped = false;

  /**
   * Runs a function on a schedule in this process, as if it were a `@Scheduled` method, until the result is disposed.
   * `name` is for logs and `trigger`, and must not be in use.
   */
  schedule(name: string, options: ScheduledOptions, fn: () => unknown): Disposable {
    if (typeof name !== 'string' || name === '' || typeof fn !== 'function') {
      throw invalidOption(
        "schedule() takes a name, options and a function, as in ('sync', { fixedRate: '1m' }, sync).",
      );
    }
    if (this.#isStopped) throw new EspalierError('CONTEXT_STATE', `Cannot schedule "${name}": the context is closing.`);
    if ([...this.#entries].some(({ owner }) => owner === name)) {
      throw invalidOption(`There is a schedule named "${name}". Dispose of it first, or choose another name.`);
    }
    const call = { beanName: undefined, method: methodNamed(name), args: [], scheduled: true };
    const entry = this.#enter({ owner: name, run: fn, call, schedules: [] }, [options]);
    if (this.#isStarted) entry.schedules[0]!.start();
    return {
      [Symbol.dispose]: () => {
        entry.schedules[0]!.stop();
        this.#entries.delete(entry);
      },
    };
  }

  /**
   * Runs a `@Scheduled` method now, or the function of that name, as a tick would and even if its schedule is off. It
   * first waits for a run that is under way. A failure rejects the promise, and does not go to the handler.
   */
  async trigger<T>(bean: Key<T> | string, method?: (keyof T & (string | symbol)) | (string & {})): Promise<void> {
    const entries = [...this.#entries];
    const added = method === undefined && entries.find(({ owner }) => owner === bean);
    const definition = method === undefined ? undefined : this.#beanFactory.getBeanDefinition(bean);
    const entry = added || entries.find(({ owner, call }) => owner === definition && call.method.name === method);
    if (!entry) {
      const known = entries
        .map(({ call }) => [call.beanName ?? [], String(call.method.name)].flat().join('.'))
        .join(', ');
      const subject = definition ? `${definition.name}.${String(method)}` : typeof bean === 'string' ? bean : bean.name;
      throw invalidOption(`${subject} is not @Scheduled. These are: ${known || 'none'}.`);
    }
    await this.#inTurn(entry, () => this.#run(entry, Date.now(), ignore));
  }

  /** @internal */
  setBeanFactory(beanFactory: BeanFactory): void {
    this.#beanFactory = beanFactory;
    this.#isEnabled = beanFactory.environment.resolve('${task.scheduling.enabled:true}', Boolean);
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
    if (context !== this.#beanFactory || workerUrl !== undefined || !this.#isEnabled) return;
    this.#isStarted = true;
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
    return [...this.#entries]
      .filter(({ owner }) => owner === definition)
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
  get unfinishedWork() {
    return this.#executor.unfinishedWork;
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
    const call = { beanName: definition.name, bean: definition, method, args: [], scheduled: true };
    const run = async () => (await this.#beanFactory.getBeanAsync<Bean>(definition))[method.name]!();
    this.#enter(
      { owner: definition, run, call, schedules: [] },
      schedulesOf(method),
      executor?.addTick?.bind(executor),
    );
  }

  #enter(entry: Entry, schedules: readonly ScheduledOptions[], addTick?: ManagedExecutor['addTick']): Entry {
    const { call } = entry;
    const report = (error: unknown) => this.#lookup.report(error, call.method, [], '@Scheduled');
    const tick = async (due: number) => {
      if (this.#isStopped || !this.#entries.has(entry)) return;
      await (addTick ? addTick(call, due).catch(report) : this.#run(entry, due, report));
    };
    for (const options of schedules) {
      const timing = timingOf(options, this.#beanFactory.environment, addTick !== undefined);
      entry.schedules.push(new Schedule(options, timing, (due) => this.#inTurn(entry, () => tick(due)).catch(ignore)));
    }
    this.#entries.add(entry);
    return entry;
  }

  /** The executor of a method that is also `@Async`. */
  async #executorOf(definition: BeanDefinition, { name }: Method): Promise<ManagedExecutor | undefined> {
    const advisor = asyncAdvisorOf(this.#beanFactory);
    const method = advisor && (await asyncMethodOf(this.#beanFactory, advisor, definition, name));
    return method && advisor.advice.executorOf(method);
  }

  /** Keeps a method from overlapping itself, whichever of its schedules or triggers wants it. */
  async #inTurn(entry: Entry, work: () => Promise<void>): Promise<void> {
    // A function that takes over a name waits for the last run of the one before.
    const isSame = (other: Entry) =>
      other === entry || (typeof other.owner === 'string' && other.owner === entry.owner);
    for (let other; (other = [...this.#busy.keys()].find(isSame));) await this.#busy.get(other);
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
  #run({ run, call }: Entry, scheduledAt: number, onFailure: (error: unknown) => unknown): Promise<void> {
    const invoke = async () => {
      try {
        await run();
      } catch (error) {
        await onFailure(error);
        throw error;
      }
    };
    return this.#executor.submit(() => this.#beanFactory.runInScope('request', invoke), {
      call: { ...call, scheduledAt },
    });
  }
}
shareClass(Scheduler, 'Scheduler');

/** What stands for a function in events, traces and the call of the handler. */
function methodNamed(name: string): Method {
  const classes = { declaringClass: Scheduler, targetClass: Scheduler };
  return { name, ...classes, annotations: [], findAnnotation: () => undefined, toString: () => name };
}
