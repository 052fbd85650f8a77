import {
  AbstractBeanFactoryAwareAdvisingPostProcessor,
  DefaultPointcutAdvisor,
  getTargetClass,
  matchingMethods,
  type Method,
  type MethodInvocation,
  proceedAndObserve,
} from '@espalier/aop';
import { observeTasks } from '@espalier/async';
import type { BeanDefinition, BeanFactory } from '@espalier/core';
import type { SpanOptions } from '@opentelemetry/api';
import { AdviceOrder } from '../advice-order.js';
import { checkOptions, type OptionRules } from '../option-rules.js';
import { annotatedMethods, hasOwnAnnotation } from '../promising.js';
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

/** Advises the `@Traced` methods, and observes the tasks of its context for as long as that lives. */
export class TelemetryPostProcessor extends AbstractBeanFactoryAwareAdvisingPostProcessor implements Disposable {
  readonly handles = [Traced];
  protected readonly advisor = new DefaultPointcutAdvisor(
    annotatedMethods(Traced),
    { invoke: (call) => this.#trace(call) },
    { name: '@Traced', order: AdviceOrder.tracing },
  );
  readonly #tracer = otel.trace.getTracer(SCOPE);
  readonly #templates = new WeakMap<Method, Template>();
  readonly #checked = new WeakSet<BeanDefinition>();
  #observing: Disposable | undefined;
  #hasSeenSdk = false;

  get #isTracing(): boolean {
    return (this.#hasSeenSdk ||= isTracing());
  }

  override setBeanFactory(beanFactory: BeanFactory): void {
    super.setBeanFactory(beanFactory);
    const meter = otel.metrics.getMeter(SCOPE);
    const counts = new TaskCounts(meter);
    const isMetering = meter !== otel.createNoopMeter();
    this.#observing = observeTasks(beanFactory, (task) =>
      isMetering || this.#isTracing ? new TaskSpan(task, this.#tracer, counts) : undefined,
    );
  }

  override get judgesByClass(): boolean {
    return true;
  }

  override appliesTo(bean: object, definition: BeanDefinition): boolean {
    const applies = super.appliesTo(bean, definition);
    if (applies && !this.#checked.has(definition)) {
      for (const method of matchingMethods(this.advisor.pointcut, getTargetClass(bean), definition)) this.#read(method);
      this.#checked.add(definition);
    }
    return applies;
  }

  [Symbol.dispose](): void {
    this.#observing?.[Symbol.dispose]();
  }

  #read(method: Method): Template {
    const options = method.findAnnotation(Traced)!;
    checkOptions(options, RULES, `@Traced on ${method.toString()}`);
    const given = options.name;
    const name = given && (hasOwnAnnotation(method, Traced) ? given : `${given}.${String(method.name)}`);
    const template = { name: name ?? method.toString(), attributes: codeAttributes(method) };
    this.#templates.set(method, template);
    return template;
  }

  #trace(call: MethodInvocation): unknown {
    if (!this.#isTracing) return call.proceed();
    const template = this.#templates.get(call.method) ?? this.#read(call.method);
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
