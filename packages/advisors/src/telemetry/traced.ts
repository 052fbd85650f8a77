import { annotation, type Annotation } from '@espalier/core';

/** The options of `@Traced`. */
export interface TracedOptions {
  /** The name of the span, in place of `Class.method`. On a class, it stands for the part before the dot. */
  name?: string | undefined;
}

/** Makes each call of a method a span. On a class, it covers all methods but the container's hooks. */
export const Traced: Annotation<TracedOptions> = annotation<TracedOptions>('Traced', {
  id: 'espalier.Traced',
  targets: ['class', 'method'],
  enabledBy: '@EnableTelemetry()',
});
