import { EspalierError } from '@espalier/core';
import type * as Api from '@opentelemetry/api';

/** The instrumentation scope of all spans and metrics. */
export const SCOPE = '@espalier/advisors';

export const otel = load();

/** Whether a tracer provider or a propagator is registered. Until one is, the API's stand-in has no tracer to give. */
export function isTracing(): boolean {
  const provider: Api.TracerProvider & { getDelegateTracer?(name: string): unknown } = otel.trace.getTracerProvider();
  return !provider.getDelegateTracer || !!provider.getDelegateTracer(SCOPE) || otel.propagation.fields().length > 0;
}

function load(): typeof Api {
  try {
    // A literal `require`, which bundlers can follow.
    return require('@opentelemetry/api') as typeof Api;
  } catch (cause) {
    const failure = cause as NodeJS.ErrnoException;
    if (failure.code !== 'MODULE_NOT_FOUND' || !failure.message.includes("'@opentelemetry/api'")) throw cause;
    const message = 'Telemetry needs the package @opentelemetry/api. Install it with: npm install @opentelemetry/api';
    throw new EspalierError('MISSING_PEER', message, { cause });
  }
}
