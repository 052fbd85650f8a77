import { EspalierError } from '../errors.js';
import type { BeanOptions } from '../metadata/bean-options.js';
import { type Class, isClass, isKey } from '../metadata/keys.js';
import { fixForOption } from '../metadata/nearest-option.js';

interface Rule {
  readonly wanted: string;
  readonly holds: (value: unknown) => boolean;
}

const rule = (wanted: string, holds: Rule['holds']): Rule => ({ wanted, holds });
const isText = (value: unknown) => typeof value === 'string' && value !== '';
const isFunction = (value: unknown) => typeof value === 'function';
const isHook = (value: unknown) => isText(value) || typeof value === 'symbol' || isFunction(value);
const each = (holds: Rule['holds']) => (value: unknown) => [value].flat().every(holds);

const TEXT = rule('a string that is not empty', isText);
const TEXTS = rule('a string or a list of strings', each(isText));
const FLAG = rule('true or false', (value) => typeof value === 'boolean');

const RULES = new Map(
  Object.entries({
    name: TEXT,
    aliases: TEXTS,
    provides: rule('a class, a token or a list of them', each(isKey)),
    deps: rule('an array', Array.isArray),
    scope: TEXT,
    scopedProxy: FLAG,
    injectableInto: TEXTS,
    lazy: FLAG,
    primary: FLAG,
    fallback: FLAG,
    qualifier: TEXT,
    order: rule('a number', (value) => typeof value === 'number' && !Number.isNaN(value)),
    dependsOn: rule(
      'a key, a bean name or a list of them',
      each((value) => isKey(value) || isText(value)),
    ),
    profile: rule(
      'an expression or a list of them',
      each((value) => typeof value === 'string'),
    ),
    when: rule('a function or a list of functions', each(isFunction)),
    init: rule('a method name or a function', isHook),
    destroy: rule('a method name, a function or false', (value) => value === false || isHook(value)),
    role: rule('"application" or "infrastructure"', (value) => value === 'application' || value === 'infrastructure'),
  } satisfies Record<keyof BeanOptions, Rule>),
);

export const SOURCES = ['useClass', 'useFactory', 'useValue'];

/** Catches what the compiler would, for plain JavaScript, and what an import cycle does behind its back. */
export function checkOptions(name: string, options: BeanOptions): void {
  for (const option in options) {
    const value: unknown = options[option as keyof BeanOptions];
    if (!RULES.get(option)?.holds(value)) checkFurther(name, option, value);
  }
}

function checkFurther(name: string, option: string, value: unknown): void {
  if (SOURCES.includes(option)) return;
  const wanted = RULES.get(option)?.wanted;
  if (!wanted) {
    const fix = fixForOption(option, [...RULES.keys(), ...SOURCES]);
    throw invalid(`${name === 'bean' ? 'A bean' : `Bean ${name}`} has the unknown option "${option}".\n   fix: ${fix}`);
  }
  const holdsKeys = option === 'provides' || option === 'dependsOn';
  if (value === undefined && !holdsKeys) return;
  const hint = holdsKeys && [value].flat().includes(undefined) ? ` ${IMPORT_CYCLE}` : '';
  throw invalid(`The option "${option}" of bean ${name} must be ${wanted}.${hint}`);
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
