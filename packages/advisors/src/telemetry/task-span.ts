import type { ObservedTask, TaskObservation } from '@espalier/async';
import type { Attributes, Context, Span, SpanOptions, Tracer } from '@opentelemetry/api';
import { otel } from './api.js';
import { codeAttributes, inSpan, recordFailure } from './spans.js';
import type { TaskCounts } from './task-counts.js';

/** The span of one task, and its part in the counts. The span begins when the task is sent, runs or is refused. */
export class TaskSpan implements TaskObservation {
  readonly #parent: Context;
  readonly #labels: Attributes;
  #span: Span | undefined;
  #state: 'queued' | 'active' = 'queued';

  constructor(
    private readonly task: ObservedTask,
    private readonly tracer: Tracer,
    private readonly counts: TaskCounts,
  ) {
    this.#parent = parentOf(task);
    this.#labels = { 'espalier.executor.name': task.executor };
    if (task.headers) this.#labels['espalier.executor.worker'] = true;
    counts.queued.add(1, this.#labels);
  }

  send(jobId?: string): Record<string, string> | undefined {
    const headers = {};
    this.#span = this.#start('send', jobId);
    otel.propagation.inject(otel.trace.setSpan(this.#parent, this.#span), headers);
    return Object.keys(headers).length > 0 ? headers : undefined;
  }

  run<T>(task: () => T): T {
    this.counts.queued.add(-1, this.#labels);
    this.counts.active.add(1, this.#labels);
    this.#state = 'active';
    return inSpan(this.#needSpan(), this.#parent, task);
  }

  end(ending: 'completed' | 'failed' | 'rejected', error: unknown): void {
    this.counts[this.#state].add(-1, this.#labels);
    this.counts[ending].add(1, this.#labels);
    const span = this.#needSpan();
    if (ending !== 'completed' && span.isRecording()) recordFailure(span, error);
    span.end();
  }

  #needSpan(): Span {
    const { headers, queue } = this.task;
    // A call for a queue that is refused before it is encoded is a failed send all the same.
    return (this.#span ??= this.#start(headers ? 'process' : queue === undefined ? undefined : 'send'));
  }

  #start(operation: 'send' | 'process' | undefined, jobId = this.task.call?.job?.id): Span {
    const { executor, queue, call } = this.task;
    const attributes = call ? codeAttributes(call.method) : {};
    attributes['espalier.executor.name'] = executor;
    if (call?.scheduled) attributes['espalier.task.scheduled'] = true;
    if (!operation) {
      return this.tracer.startSpan(call?.method.toString() ?? `task ${executor}`, { attributes }, this.#parent);
    }

    const destination = queue ?? executor;
    attributes['messaging.system'] = queue === undefined ? 'worker_threads' : 'bullmq';
    attributes['messaging.destination.name'] = destination;
    if (jobId !== undefined) attributes['messaging.message.id'] = jobId;
    attributes['messaging.operation.name'] = attributes['messaging.operation.type'] = operation;
    const options: SpanOptions = { attributes, kind: otel.SpanKind[operation === 'send' ? 'PRODUCER' : 'CONSUMER'] };
    const producer = operation === 'process' && otel.trace.getSpanContext(this.#parent);
    if (producer) options.links = [{ context: producer }];
    return this.tracer.startSpan(`${operation} ${destination}`, options, this.#parent);
  }
}

/** What is active in a worker's loop or in a timer is left over from startup, and has nothing to do with the task. */
function parentOf({ headers, call }: ObservedTask): Context {
  if (headers) return otel.propagation.extract(otel.ROOT_CONTEXT, headers);
  return call?.scheduled ? otel.ROOT_CONTEXT : otel.context.active();
}
