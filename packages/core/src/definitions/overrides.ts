import { EspalierError } from '../errors.js';
import type { BeanOptions } from '../metadata/bean-options.js';
import type { BeanDefinition } from './bean-definition.js';
import type { Candidate } from './candidate.js';
import { matches } from './matching.js';

/** What an override keeps of the bean it replaces, unless it says otherwise. */
const INHERITED = ['primary', 'fallback', 'qualifier', 'order', 'role'] as const;
const INHERITED_UNLESS_VALUE = ['scope', 'scopedProxy', 'injectableInto', 'lazy'] as const;

const doubles = new WeakSet<BeanDefinition>();

/** Whether an override has taken its place, which needs only the members that a test uses. */
export function isDouble(definition: BeanDefinition): boolean {
  return doubles.has(definition);
}

/** The beans that an override stands in for: the one of its name, else those that match what it provides. */
export function targetsOf(
  { definition, options }: Candidate,
  definitions: readonly BeanDefinition[],
): BeanDefinition[] {
  const wanted = options.name === undefined ? definition.provides : [options.name];
  if (wanted.length === 0) {
    throw new EspalierError('INVALID_DEFINITION', 'An override needs `provides` or `name`, to say what it replaces.');
  }
  return definitions.filter((target) => wanted.some((key) => matches(target, key)));
}

/** Turns the first target into the override, which answers to the keys and names of them all. */
export function replace([first, ...others]: readonly BeanDefinition[], { definition, options }: Candidate): void {
  const targets = [first!, ...others];
  doubles.add(first!);
  const inherited = definition.source.kind === 'value' ? INHERITED : [...INHERITED, ...INHERITED_UNLESS_VALUE];
  const kept = inherited.filter((option: keyof BeanOptions) => options[option] === undefined);
  Object.assign(first!, definition, Object.fromEntries(kept.map((option) => [option, first![option]])), {
    name: first!.name,
    aliases: [...definition.aliases, ...others.map(({ name }) => name), ...targets.flatMap(({ aliases }) => aliases)],
    provides: [
      ...definition.provides,
      ...targets.flatMap(({ type, provides }) => (type ? [type, ...provides] : provides)),
    ],
  });
}
