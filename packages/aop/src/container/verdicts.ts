import { type BeanDefinition, findAnnotation } from '@espalier/core';
import { type Advisor, AopInfrastructure, isIntroduction } from '../advisor.js';
import { appliesToShape, mayApply } from '../matching.js';
import { areSame, type Shape, shapeOfClass } from '../shape.js';
import { notedMixins, noteMixins } from './introductions.js';

/** The advisors that apply to a bean, and all that this depends on. */
interface Verdict {
  readonly shape: Shape;
  readonly candidates: readonly Advisor[];
  readonly mixins: readonly Shape[];
  readonly advisors: readonly Advisor[];
}

/** Which advisors of one post-processor apply to which bean. All instances of a bean that look alike share the answer. */
export class Verdicts {
  readonly #known = new WeakMap<BeanDefinition, Verdict>();

  advisorsFor(shape: Shape, definition: BeanDefinition, candidates: readonly Advisor[]): Advisor[] {
    const known = this.#known.get(definition);
    if (known?.shape === shape && known.mixins === notedMixins(definition) && areSame(known.candidates, candidates)) {
      return known.advisors.slice();
    }
    if (!mayMatch(candidates, shape, definition)) return [];

    noteMixins(candidates, shape, definition);
    const mixins = notedMixins(definition);
    const advisors = candidates.filter(
      (advisor) =>
        appliesToShape(advisor, shape, definition) ||
        (!isIntroduction(advisor) && mixins.some((mixin) => appliesToShape(advisor, mixin, definition))),
    );
    this.#known.set(definition, { shape, candidates: candidates.slice(), mixins, advisors });
    return advisors.slice();
  }
}

/** Whether a bean whose class is known is worth a closer look. */
export function mayAdvise(advisors: readonly Advisor[], definition: BeanDefinition): boolean {
  const shape = shapeOfClass(definition.type!, definition);
  return definition.role !== 'infrastructure' && mayMatch(advisors, shape, definition);
}

function mayMatch(advisors: readonly Advisor[], shape: Shape, definition: BeanDefinition): boolean {
  const mayHave =
    advisors.some((advisor) => mayApply(advisor, shape, definition)) || notedMixins(definition).length > 0;
  return mayHave && isAdvisable(shape);
}

const advisable = new WeakMap<Shape, boolean>();

/** A bean that is a bare array, `Map`, date or key is data, and a proxy would not pass for one everywhere. */
function isAdvisable(shape: Shape): boolean {
  let verdict = advisable.get(shape);
  if (verdict === undefined) {
    verdict = shape.isLiteral || (!isBuiltIn(shape) && findAnnotation(AopInfrastructure, shape.type) === undefined);
    advisable.set(shape, verdict);
  }
  return verdict;
}

/** The classes of Node that its own functions know by more than their methods, and that are written in JavaScript. */
const OF_THE_PLATFORM = new Set(
  `URL URLSearchParams Buffer Blob File FormData Headers Request Response AbortSignal CryptoKey ReadableStream
   WritableStream TransformStream KeyObject X509Certificate BlockList SecureContext`.split(/\s+/),
);

function isBuiltIn({ type, prototype, classes }: Shape): boolean {
  // Each kind of key has a class of its own, which Node does not export.
  const known = classes.find(({ name }) => name === 'KeyObject') ?? type;
  if (OF_THE_PLATFORM.has(known.name)) {
    const homes = [globalThis, ...['node:crypto', 'node:net', 'node:tls'].map((id) => process.getBuiltinModule(id))];
    if (homes.some((home) => Reflect.get(home!, known.name) === known)) return true;
  }
  return prototype === type.prototype && Function.prototype.toString.call(type).endsWith('{ [native code] }');
}
