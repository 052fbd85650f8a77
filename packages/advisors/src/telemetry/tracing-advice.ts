import { defineAdvice, type MethodInvocation, proceedAndObserve } from '@espalier/aop';
import { observeTasks } from '@espalier/async';
import { type Annotation, type BeanFactory, BeanPostProcessor, Component } from '@espalier/core';
import type { SpanOptions } from '@opentelemetry/api';
import { AdviceOrder } from '../advice-order.js';
import { type EnableOptions, enabling } from '../enabling.js';
import { checkOptions, type OptionRules } from '../option-rules.js';
import { isTracing, otel, SCOPE } from './api.js';
import { codeAttributes, inSpan, recordFailure } from './spans.js';
import { TaskCounts } from './task-counts.js';
import { TaskSpan } from './task-span.js';
import { Traced } from './traced.js';

const RULES: OptionRules = {
  name: { wanted: 'a text that is not empty', holds: (value) => typeof value === 'string' && value !== '' },
};

/** What is the same in all spans of a method. */
interface Template extends SpanOptions {
  readonly name: string;
}

const tracingAdvice = defineAdvice('@Traced', {
  annotations: [Traced],
  order: AdviceOrder.tracing,
  prepare({ options, method, isFromClass, subject, beanFactory }) {
    checkOptions(options, RULES, subject);
    const name = options.name && (isFromClass ? `${options.name}.${String(method.name)}` : options.name);
    const template = { name: name ?? method.toString(), attributes: codeAttributes(method) };
    const telemetry = beanFactory.getBean(Telemetry);
    return (call) => telemetry.trace(call, template);
  },
});

/** Makes the spans of one context. It is a post-processor only to be there before any bean submits a task. */
@Component({ name: 'espalier.EnableTelemetry', provides: BeanPostProcessor, role: 'infrastructure' })
class Telemetry implements Disposable {
  readonly judgesByClass = true;
  readonly #tracer = otel.trace.getTracer(SCOPE);
  #observing: Disposable | undefined;
  #hasSeenSdk = false;

  get #isTracing(): boolean {
    return (this.#hasSeenSdk ||= isTracing());
  }

  setBeanFactory(beanFactory: BeanFactory): void {
    const meter = otel.metrics.getMeter(SCOPE);
    const counts = new TaskCounts(meter);
    const isMetering = meter !== otel.createNoopMeter();
    this.#observing = observeTasks(beanFactory, (task) =>
      isMetering || this.#isTracing ? new TaskSpan(task, this.#tracer, counts) : undefined,
    );
  }

  appliesTo(): boolean {
    return false;
  }

  [Symbol.dispose](): void {
    this.#observing?.[Symbol.dispose]();
  }

  trace(call: MethodInvocation, template: Template): unknown {
    if (!this.#isTracing) return call.proceed();
    const parent = otel.context.active();
    const span = this.#tracer.startSpan(template.name, template, parent);
    if (!span.isRecording()) return inSpan(span, parent, () => call.proceed());
    // A query builder has an outcome each time that it is awaited. The first ends the span.
    return inSpan(span, parent, () =>
      proceedAndObserve(call, {
        afterReturning() {
          if (span.isRecording()) span.end();
        },
        afterThrowing(_, error) {
          if (!span.isRecording()) return;
          recordFailure(span, error);
          span.end();
        },
      }),
    );
  }
}

/** Puts `@Traced` into effect, and reports the tasks and scheduled runs of its context to OpenTelemetry. */
export const EnableTelemetry: Annotation<EnableOptions> = enabling('EnableTelemetry', [tracingAdvice], [Telemetry]);
