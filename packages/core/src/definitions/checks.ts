import { EspalierError } from '../errors.js';
import type { BeanOptions } from '../metadata/bean-options.js';
import { type Class, isClass, isKey } from '../metadata/keys.js';

type Rule = readonly [wanted: string, holds: (value: unknown) => boolean];

const isText = (value: unknown) => typeof value === 'string' && value !== '';
const isFunction = (value: unknown) => typeof value === 'function';
const isHook = (value: unknown) => isText(value) || typeof value === 'symbol' || isFunction(value);
const each = (holds: Rule[1]) => (value: unknown) => [value].flat().every(holds);

const TEXT: Rule = ['a string that is not empty', isText];
const TEXTS: Rule = ['a string or a list of strings', each(isText)];
const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];

const RULES: Record<keyof BeanOptions, Rule> = {
  name: TEXT,
  aliases: TEXTS,
  provides: ['a class, a token or a list of them', each(isKey)],
  deps: ['an array', Array.isArray],
  scope: TEXT,
  scopedProxy: FLAG,
  injectableInto: TEXTS,
  lazy: FLAG,
  primary: FLAG,
  fallback: FLAG,
  qualifier: TEXT,
  order: ['a number', (value) => typeof value === 'number' && !Number.isNaN(value)],
  dependsOn: ['a key, a bean name or a list of them', each((value) => isKey(value) || isText(value))],
  profile: ['an expression or a list of them', each((value) => typeof value === 'string')],
  when: ['a function or a list of functions', each(isFunction)],
  init: ['a method name or a function', isHook],
  destroy: ['a method name, a function or false', (value) => value === false || isHook(value)],
  role: ['"application" or "infrastructure"', (value) => value === 'application' || value === 'infrastructure'],
};

export const SOURCES = ['useClass', 'useFactory', 'useValue'];

/** Catches what the compiler would, for plain JavaScript, and what an import cycle does behind its back. */
export function checkOptions(name: string, options: BeanOptions): void {
  for (const option in options) {
    if (SOURCES.includes(option)) continue;
    if (!Object.hasOwn(RULES, option)) throw invalid(`Bean ${name} has the unknown option "${option}".`);
    const value: unknown = options[option as keyof BeanOptions];
    const holdsKeys = option === 'provides' || option === 'dependsOn';
    const [wanted, holds] = RULES[option as keyof BeanOptions];
    if ((value === undefined && !holdsKeys) || holds(value)) continue;
    const hint = holdsKeys && [value].flat().includes(undefined) ? ` ${IMPORT_CYCLE}` : '';
    throw invalid(`The option "${option}" of bean ${name} must be ${wanted}.${hint}`);
  }
}

/** `purpose` completes "Expected a class …". */
export function checkClass(value: unknown, purpose: string): asserts value is Class {
  if (!isClass(value)) throw invalid(`Expected a class ${purpose}, but got ${explain(value)}`);
}

const IMPORT_CYCLE = 'An import cycle can leave a class undefined.';

function explain(value: unknown): string {
  if (value === undefined) return `undefined. ${IMPORT_CYCLE}`;
  if (Array.isArray(value)) return 'an array. Spread it.';
  if (isFunction(value)) return 'a function. Pass a factory as useFactory, or look for a decorator without brackets.';
  return `${value === null ? 'null' : typeof value}.`;
}

export function invalid(message: string): EspalierError {
  return new EspalierError('INVALID_DEFINITION', message);
}
