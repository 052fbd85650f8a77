import { type Attributes, type SpanKind, type SpanStatus, trace } from '@opentelemetry/api';

export interface SpanRecord {
  name: string;
  kind: SpanKind;
  status: SpanStatus;
  attributes: Attributes;
  events: Attributes[];
  links: string[];
  traceId: string;
  spanId: string;
  parent: string | undefined;
}

export interface Sdk {
  spans(): SpanRecord[];
  counts(executor: string): Promise<Record<string, number>>;
  stop(): Promise<void>;
}

export const { startSdk } = require('./fixtures/sdk.cjs') as { startSdk: (options?: object) => Sdk };

/** Runs a function in a span of the application's own. */
export function within<T>(name: string, fn: () => T | PromiseLike<T>): Promise<T> {
  return trace.getTracer('app').startActiveSpan(name, async (span) => {
    try {
      return await fn();
    } finally {
      span.end();
    }
  });
}

/** Each span with its ancestors in the same trace, as in `request > Orders.place`, sorted. */
export function pathsOf(spans: SpanRecord[]): string[] {
  const pathOf = ({ name, parent, traceId }: SpanRecord): string => {
    if (!parent) return name;
    const above = spans.find((each) => each.spanId === parent && each.traceId === traceId);
    return `${above ? pathOf(above) : '?'} > ${name}`;
  };
  return spans.map(pathOf).toSorted();
}
