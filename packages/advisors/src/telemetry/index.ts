export { EnableTelemetry } from './enable-telemetry.js';
export { Traced, type TracedOptions } from './traced.js';
