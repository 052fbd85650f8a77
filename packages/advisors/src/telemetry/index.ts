export { Traced, type TracedOptions } from './traced.js';
export { EnableTelemetry } from './tracing-advice.js';
