import { annotation, type AnnotationKey } from '@espalier/core';
import type { DurationOption } from '../option-rules.js';

type AnyMethod = (...args: never[]) => unknown;
type ArgumentsOf<M> = M extends (...args: infer Args) => unknown ? Args : never;
type ResultOf<M> = M extends (...args: never[]) => infer Result ? Awaited<Result> : never;

/** Goes on a method of the type `M`. It is one signature for both kinds of decorators, so that `M` is inferred. */
export type CacheDecorator<M> = (
  target: object,
  context: string | symbol | { readonly kind: 'method'; readonly access: { get(object: never): M } },
  descriptor?: TypedPropertyDescriptor<M>,
) => void;

/** The options of `@Cacheable` and `@CachePut` on a method of the type `M`. */
export interface CacheableOptions<M = (...args: never[]) => never> {
  /** Makes the key. The default is the only argument, or else the array of them. */
  key?: ((...args: ArgumentsOf<M>) => unknown) | undefined;
  /** Where it is false, the call leaves the cache alone. */
  condition?: ((...args: ArgumentsOf<M>) => boolean) | undefined;
  /** Where it is true, the result is not kept. */
  unless?: ((result: ResultOf<M>, ...args: ArgumentsOf<M>) => boolean) | undefined;
  /** How long an entry lives: milliseconds, or a text such as `'${users.ttl:5m}'`. The default is that of the cache. */
  ttl?: DurationOption | undefined;
}

/** The options of `@CacheEvict` on a method of the type `M`. */
export interface CacheEvictOptions<M = AnyMethod> extends Pick<CacheableOptions<M>, 'key' | 'condition'> {
  /** Empties the whole cache. */
  allEntries?: boolean | undefined;
  /** Evicts before the method runs, and so also if it fails. */
  beforeInvocation?: boolean | undefined;
}

/** What one use of an annotation records. */
export interface Declared<Options> {
  readonly name: string;
  readonly options: Options;
}

/** The signature of `@Cacheable` and `@CachePut`. */
export interface CacheableAnnotation extends AnnotationKey<Declared<CacheableOptions>> {
  <M = (...args: never[]) => never>(name: string, options?: CacheableOptions<NoInfer<M>>): CacheDecorator<M>;
}

/** The signature of `@CacheEvict`. */
export interface CacheEvictAnnotation extends AnnotationKey<Declared<CacheEvictOptions>> {
  <M = AnyMethod>(name: string, options?: CacheEvictOptions<NoInfer<M>>): CacheDecorator<M>;
}

function cacheAnnotation(title: string) {
  return annotation(title, {
    id: `espalier.${title}`,
    targets: ['method'],
    enabledBy: '@EnableCaching()',
    options: (name: string, options: object = {}): Declared<object> => ({ name, options }),
  });
}

/** Answers from the named cache, and runs the method only for a key that it lacks. Overlapping calls share one run. */
export const Cacheable: CacheableAnnotation = cacheAnnotation('Cacheable');

/** Always runs the method, and keeps its result in the named cache. */
export const CachePut: CacheableAnnotation = cacheAnnotation('CachePut');

/** Removes an entry from the named cache, or all of them, once the method has succeeded. */
export const CacheEvict: CacheEvictAnnotation = cacheAnnotation('CacheEvict');
