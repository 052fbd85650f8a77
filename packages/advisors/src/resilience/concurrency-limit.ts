import type { PromisingDecorator } from '@espalier/aop';
import { annotation, type AnnotationKey } from '@espalier/core';

/** The options of `@ConcurrencyLimit`. */
export interface ConcurrencyLimitOptions {
  /** What becomes of a call that finds every slot taken. The default is `'queue'`. */
  policy?: 'queue' | 'reject' | undefined;
  /** How many calls may wait: a number, or a text such as `'${pdf.backlog}'`. The default is 10,000. */
  queueCapacity?: number | string | undefined;
}

/** The signature of `@ConcurrencyLimit`. */
export interface ConcurrencyLimitAnnotation extends AnnotationKey<{
  readonly limit: number | string;
  readonly options: ConcurrencyLimitOptions;
}> {
  /** `limit` is a number, or a text such as `'${pdf.limit:4}'`. */
  (limit: number | string, options?: ConcurrencyLimitOptions): PromisingDecorator;
}

/** Lets only so many calls of a method run at once on one bean. On a class, its methods share the limit. */
export const ConcurrencyLimit: ConcurrencyLimitAnnotation = annotation('ConcurrencyLimit', {
  id: 'espalier.ConcurrencyLimit',
  targets: ['class', 'method'],
  enabledBy: '@EnableResilientMethods()',
  options: (limit: number | string, options: ConcurrencyLimitOptions = {}) => ({ limit, options }),
});
