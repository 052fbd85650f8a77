import type { Annotation } from '@espalier/core';
import { type EnableOptions, enabling } from '../enabling.js';
import { Telemetry, tracingAdvice } from './tracing-advice.js';

/** Puts `@Traced` into effect, and reports the tasks and scheduled runs of its context to OpenTelemetry. */
export const EnableTelemetry: Annotation<EnableOptions> = enabling('EnableTelemetry', [tracingAdvice], [Telemetry]);
