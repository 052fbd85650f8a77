import { inspect, types } from 'node:util';
import type { Method } from '@espalier/aop';
import { type AnnotationKey, declaredAnnotations, type Environment, EspalierError } from '@espalier/core';
import { lineageOf } from '@espalier/core/toolkit';
import { BOOLEAN, FUNCTION, invalidOption, type OptionRules, resolveOptions } from '../option-rules.js';
import {
  Cacheable,
  type CacheableOptions,
  CacheEvict,
  type CacheEvictOptions,
  CachePut,
  type Declared,
} from './annotations.js';
import { SOME_TIME } from './cache-manager.js';

type Loose = (...args: unknown[]) => unknown;

/** One annotation on one method, checked. */
export interface Operation extends Omit<CacheableOptions<Loose> & CacheEvictOptions<Loose>, 'ttl'> {
  readonly kind: 'evict' | 'put' | 'load';
  readonly name: string;
  /** As in `@Cacheable on Users.find`. */
  readonly subject: string;
  readonly ttl?: number;
}

const KEEPING: OptionRules = { key: FUNCTION, ttl: SOME_TIME, condition: FUNCTION, unless: FUNCTION };
const EVICTING: OptionRules = { key: FUNCTION, condition: FUNCTION, allEntries: BOOLEAN, beforeInvocation: BOOLEAN };

/** From the outside in. */
const KINDS = [
  { kind: 'evict', annotation: CacheEvict, rules: EVICTING },
  { kind: 'put', annotation: CachePut, rules: KEEPING },
  { kind: 'load', annotation: Cacheable, rules: KEEPING },
] as const;

/** What the annotations of a method ask for, from the outside in. It throws for what cannot work. */
export function operationsOf(method: Method, environment: Environment): Operation[] {
  const operations = KINDS.flatMap(({ kind, annotation, rules }) =>
    usesOf(annotation, method).map(({ name, options }): Operation => {
      const subject = `@${annotation.name} on ${method.toString()}`;
      if (typeof name !== 'string' || name === '') {
        throw invalidOption(`${subject} takes the name of a cache first, but got ${inspect(name)}.`);
      }
      const resolved = resolveOptions(options as Partial<Operation>, rules, subject, environment);
      if (resolved.allEntries && resolved.key)
        throw invalidOption(`${subject} has both key and allEntries. Leave one out.`);
      return { ...resolved, kind, name, subject };
    }),
  );
  const [put, load] = ['put', 'load'].map((kind) => operations.find((each) => each.kind === kind));
  if (put && load) {
    throw misplaced(load, '@CachePut there asks for the method to run always', 'give each a method of its own');
  }
  const keeping = put ?? load;
  if (keeping && types.isGeneratorFunction(Reflect.get(method.declaringClass.prototype as object, method.name))) {
    throw misplaced(keeping, 'a generator can be read only once', 'return an array');
  }
  return operations;
}

/** An annotation may be repeated, and those of an override replace those that it inherits. */
function usesOf(annotation: AnnotationKey<Declared<object>>, method: Method): Declared<object>[] {
  for (const type of lineageOf(method.declaringClass)) {
    const uses = declaredAnnotations(type).filter(
      (use) => use.member === method.name && use.annotation.id === annotation.id,
    );
    if (uses.length > 0) return uses.map((use) => use.options as Declared<object>);
  }
  return [];
}

function misplaced({ subject }: Operation, reason: string, fix: string): EspalierError {
  return new EspalierError('INVALID_ANNOTATION', `${subject} cannot work, because ${reason}.\n   fix: ${fix}`);
}
