import { optionalPeer } from '@espalier/core/toolkit';
import type * as Api from '@opentelemetry/api';

/** The instrumentation scope of all spans and metrics. */
export const SCOPE = '@espalier/advisors';

export const otel = optionalPeer<typeof Api>('@opentelemetry/api', () => require('@opentelemetry/api'));

/** Whether a tracer provider or a propagator is registered. Until one is, the API's stand-in has no tracer to give. */
export function isTracing(): boolean {
  const provider: Api.TracerProvider & { getDelegateTracer?(name: string): unknown } = otel.trace.getTracerProvider();
  return !provider.getDelegateTracer || !!provider.getDelegateTracer(SCOPE) || otel.propagation.fields().length > 0;
}
