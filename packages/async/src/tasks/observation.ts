import type { BeanFactory, Logger } from '@espalier/core';
import { sharedValue } from '../copies.js';
import { invalidOption } from '../options.js';
import type { TaskCall } from '../task-executor.js';

/** Texts that travel beside a call, such as a `traceparent`. */
export type TaskHeaders = Readonly<Record<string, string>>;

/** A task as it is submitted, or as it arrives from another thread or process. */
export interface ObservedTask {
  /** The name of the executor. For a call that has arrived, that of the one which its method has here. */
  readonly executor: string;
  /** Set if the executor stores its calls in a queue. */
  readonly queue: string | undefined;
  readonly call: TaskCall | undefined;
  /** Set for a call that has arrived: what `send` gave on the other side, or else empty. */
  readonly headers?: TaskHeaders | undefined;
}

/** Follows one task. Of its methods only `end` is sure to be called. */
export interface TaskObservation {
  /** Called at submission, if the call is for another thread or a queue. For a queue it is told the id of the job. */
  send(jobId?: string): TaskHeaders | undefined;
  /** Must call `task` at once, and return its result. */
  run<T>(task: () => T): T;
  /** `ending` is the count in the executor's `stats` that the task has joined. */
  end(ending: 'completed' | 'failed' | 'rejected', error: unknown): void;
}

/** Called for each task, in the context of its caller. With `undefined` it leaves the task alone. */
export type TaskObserver = (task: ObservedTask) => TaskObservation | undefined;

/** The place for the observer of a context. Executors keep it, so that a task needs no look-up to find it empty. */
export interface ObserverSeat {
  observer: TaskObserver | undefined;
}

const seats = sharedValue('observerSeats.v1', new WeakMap<BeanFactory, ObserverSeat>());

export function seatOf(context: BeanFactory): ObserverSeat {
  let seat = seats.get(context);
  if (!seat) seats.set(context, (seat = { observer: undefined }));
  return seat;
}

/** Shows the tasks of a context to an observer, such as a tracer, until the result is disposed. A context has one. */
export function observeTasks(context: BeanFactory, observer: TaskObserver): Disposable {
  if (typeof context?.getBean !== 'function' || typeof observer !== 'function') {
    throw invalidOption('observeTasks() takes a context and a function.');
  }
  const seat = seatOf(context);
  if (seat.observer) {
    throw invalidOption('The tasks of this context have an observer, as from @EnableTelemetry(). Keep one of the two.');
  }
  const own = (seat.observer = guarded(observer, context.logger));
  return {
    [Symbol.dispose]() {
      if (seat.observer === own) seat.observer = undefined;
    },
  };
}

/** A fault of the observer is logged, and costs no task its run or its outcome. */
function guarded(observer: TaskObserver, logger: Logger): TaskObserver {
  const log = (error: unknown) => logger.error('The observer of a task failed.', error);
  const attempt = <T>(step: () => T): T | undefined => {
    try {
      return step();
    } catch (error) {
      log(error);
      return undefined;
    }
  };
  return (observed) => {
    const observation = attempt(() => observer(observed));
    if (!observation) return undefined;
    return {
      send: (jobId) => attempt(() => observation.send(jobId)),
      end: (ending, error) => attempt(() => observation.end(ending, error)),
      run(task) {
        let hasBegun = false;
        try {
          return observation.run(() => {
            hasBegun = true;
            return task();
          });
        } catch (error) {
          if (hasBegun) throw error;
          log(error);
          return task();
        }
      },
    };
  };
}

export function describeTask(
  executor: { readonly name: string; readonly queue?: unknown },
  call: TaskCall | undefined,
  headers?: TaskHeaders,
): ObservedTask {
  const { name, queue } = executor;
  return { executor: name, queue: typeof queue === 'string' ? queue : undefined, call, headers };
}
