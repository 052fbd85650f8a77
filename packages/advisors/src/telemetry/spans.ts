import type { Method } from '@espalier/aop';
import type { Attributes, Context, Span } from '@opentelemetry/api';
import { otel } from './api.js';

export function codeAttributes(method: Method): Attributes {
  return { 'code.function.name': method.toString() };
}

/** Runs a function with a span as the active one. */
export function inSpan<T>(span: Span, parent: Context, fn: () => T): T {
  return otel.context.with(otel.trace.setSpan(parent, span), fn);
}

/** Of an error only the name, message and stack are recorded. Anything else that is thrown may be data, and is not. */
export function recordFailure(span: Span, thrown: unknown): void {
  const { name, message, stack } = Object(thrown) as Record<string, unknown>;
  if (typeof name !== 'string' || typeof message !== 'string' || typeof stack !== 'string') {
    span.setAttribute('error.type', '_OTHER').setStatus({ code: otel.SpanStatusCode.ERROR });
    return;
  }
  // Few subclasses of Error set a name of their own, and pg calls all of its errors "error".
  const type = (name.toLowerCase() === 'error' && (thrown as object).constructor?.name) || name;
  span.recordException({ name: type, message, stack });
  span.setAttribute('error.type', type).setStatus({ code: otel.SpanStatusCode.ERROR, message });
}
