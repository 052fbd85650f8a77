import type { Method } from '@espalier/aop';
import {
  type BeanDefinition,
  type BeanFactory,
  decodeValue,
  type Encoded,
  encodeValue,
  type EspalierError,
} from '@espalier/core';
import type { AnnotationAsyncExecutionInterceptor } from '../annotation/execution-interceptor.js';
import type { ManagedExecutor } from '../executors/managed-executor.js';
import { SyncTaskExecutor } from '../executors/sync-task-executor.js';
import type { TaskCall, TaskExecutor } from '../task-executor.js';
import { currentTask } from '../tasks/job.js';
import { describeTask, type ObserverSeat, seatOf } from '../tasks/observation.js';
import { asyncAdvisorOf, asyncMethodOf } from './async-methods.js';
import { type CallMessage, contextOf, headersOf, type Propagation, readCall, refusal } from './message.js';
import { beansNamed } from './stored-name.js';

/** For the executor that a method has in this context: the values that its calls bring, or `undefined` to refuse them. */
export type Admission = (executor: TaskExecutor) => Propagation | undefined;

/** Why another attempt would end the same way: the call itself is at fault, or its result is. */
export type Hopelessness = 'refused' | 'result';

/** What the sender of a call wants to know about its failure. */
export interface Observer {
  onHopeless(why: Hopelessness): void;
  /** Called in the context of the call. `report` gives the failure to the uncaught-exception handler. */
  onFailure(report: () => Promise<void>): void;
}

/** What a queue knows of a call beside its data. */
type Origin = Pick<TaskCall, 'job' | 'scheduled' | 'scheduledAt'>;

type Bean = Record<string, (...args: unknown[]) => unknown>;

const HOPELESS = new Set<unknown>(['INVALID_REMOTE_CALL', 'NOT_SERIALIZABLE']);

interface Destination {
  readonly advice: AnnotationAsyncExecutionInterceptor;
  readonly singleton: Bean | undefined;
  readonly definition: BeanDefinition;
  readonly method: Method;
  /** The executor that the method has in this context. */
  readonly via: ManagedExecutor;
  readonly propagation: Propagation;
  readonly resultLabel: string;
}

/** The far side of threads and queues: it runs the calls that arrive on the beans of its own context. */
export class Receiver {
  /** Makes each call a task here too, with a name, a signal and events. Its owner drains it. */
  readonly executor: SyncTaskExecutor;
  readonly #destinations = new Map<string, Destination>();
  readonly #seat: ObserverSeat;

  /** `name` says whose calls these are, such as `the queue "mail"`. */
  constructor(
    private readonly beanFactory: BeanFactory,
    private readonly name: string,
    private readonly admit: Admission,
  ) {
    this.executor = new SyncTaskExecutor();
    this.executor.setBeanName(name);
    // It is not given the context, whose observer would then see the owner's chores as tasks.
    this.executor.logger = beanFactory.logger;
    this.#seat = seatOf(beanFactory);
  }

  /** Runs a call with its remaining advice, in a fresh request scope. It rejects with what the method throws. */
  run(data: unknown, signal?: AbortSignal, observer?: Observer, origin?: Origin): Promise<Encoded> {
    const refuse = (error: unknown) => {
      // A bean that could not be created may do better next time, and a newer worker may know a class that this lacks.
      if (HOPELESS.has((error as Partial<EspalierError> | undefined)?.code)) observer?.onHopeless('refused');
      return Promise.reject(error);
    };
    try {
      const message = readCall(data);
      const id = `${message.bean}\n${message.method}`;
      const destination = this.#destinations.get(id);
      if (!destination) {
        return this.#find(message).then((found) => {
          this.#destinations.set(id, found);
          return this.run(data, signal, observer, origin);
        }, refuse);
      }
      const args = message.args.map(decodeValue);
      const inContext = contextOf(message, destination.propagation);
      const call = {
        beanName: destination.definition.name,
        method: destination.method,
        args,
        scheduledAt: message.scheduledAt,
        ...origin,
      };
      const invoke = () => this.#invoke(destination, withSignals(args, message), observer);
      const task = () => inContext(() => this.beanFactory.runInScope('request', invoke));
      const observation = this.#seat.observer?.(describeTask(destination.via, call, headersOf(message)));
      const outcome = this.executor.submit(observation ? () => observation.run(task) : task, { signal, call });
      if (observation) {
        outcome.then(
          () => observation.end('completed', undefined),
          (error: unknown) => observation.end('failed', error),
        );
      }
      return outcome;
    } catch (error) {
      return refuse(error);
    }
  }

  async #invoke(destination: Destination, args: unknown[], observer: Observer | undefined): Promise<Encoded> {
    const { definition, method, advice, singleton, resultLabel } = destination;
    let hasRun = false;
    try {
      const bean = singleton ?? (await this.beanFactory.getBeanAsync<Bean>(definition));
      const result = await advice.runHere(() => bean[method.name as string]!(...args));
      hasRun = true;
      return encodeValue(result, resultLabel);
    } catch (error) {
      if (hasRun) observer?.onHopeless('result');
      observer?.onFailure(() => advice.lookup.report(error, method, args));
      throw error;
    }
  }

  async #find(message: CallMessage): Promise<Destination> {
    const { beanFactory } = this;
    const candidates = beansNamed(message.bean, message.method, beanFactory.getBeanDefinitions());
    if (candidates.length === 0)
      throw refusal(`The context that runs the calls of ${this.name} has no bean named "${message.bean}".`);

    const advisor = asyncAdvisorOf(beanFactory);
    if (!advisor) throw refusal(`The context that runs the calls of ${this.name} needs @EnableAsync().`);
    const { advice } = advisor;
    for (const definition of candidates) {
      const method = await asyncMethodOf(beanFactory, advisor, definition, message.method);
      const via = method && (await advice.executorOf(method));
      const propagation = via && this.admit(via);
      if (!method || !via || !propagation) continue;
      const singleton = definition.scope === 'singleton' ? await beanFactory.getBeanAsync<Bean>(definition) : undefined;
      const resultLabel = `The result of ${method.toString()}`;
      return { definition, method, via, propagation, advice, singleton, resultLabel };
    }
    throw refusal(`${message.bean}.${message.method} is not a method marked @Async for ${this.name}.`);
  }
}

/** Puts the signal of the current task where the caller had its own. */
function withSignals(args: unknown[], { signals, optionSignals }: CallMessage): unknown[] {
  if (!signals && !optionSignals) return args;
  const [bare, inOptions, { signal }] = [new Set(signals), new Set(optionSignals), currentTask()!];
  return args.map((arg, at) => (bare.has(at) ? signal : inOptions.has(at) ? { ...(arg as object), signal } : arg));
}
