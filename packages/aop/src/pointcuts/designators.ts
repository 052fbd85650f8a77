import {
  type AnnotationKey,
  type AnnotationUse,
  type BeanDefinition,
  type Class,
  declaredAnnotations,
} from '@espalier/core';
import { lineageOf } from '@espalier/core/toolkit';
import type { Method } from '../method.js';
import { hasAnnotation, type Rule, type Screen, screened } from '../pointcut.js';
import type { Scanner } from './scanner.js';
import { wildcard } from './wildcard.js';

type TypeTest = (type: Class) => boolean;

/** Each reads what stands between its brackets. */
export const DESIGNATORS: ReadonlyMap<string, (scanner: Scanner) => Rule> = new Map([
  ['execution', execution],
  ['within', within],
  ['target', target],
  ['@annotation', annotated],
  ['@within', withinAnnotated],
  ['bean', bean],
]);

/** `* Type.name(..)`. The type is any class that has the method, from the one with its body upwards. */
function execution(scanner: Scanner): Rule {
  const start = scanner.position;
  if (scanner.pattern() !== '*') {
    throw scanner.error('Expected "*" and a space. A return type cannot be checked in JavaScript', start);
  }
  const first = classPattern(scanner, 'a class or method name');
  const hasType = scanner.take('.');
  const name = hasType ? scanner.pattern() : first.text;
  if (name === undefined) throw scanner.error(hasType ? 'Expected a method name' : 'Expected "." and a method name');
  scanner.expect('(', 'Expected "(..)". Classes have no packages, and methods no modifiers');
  if (!scanner.take('..') || !scanner.take(')')) {
    throw scanner.error('Expected "(..)". Parameters cannot be checked in JavaScript');
  }

  const isNamed = wildcard(name);
  const hasName = (method: Method) => (typeof method.name === 'string' ? isNamed(method.name) : name === '*');
  if (!hasType) return hasName;
  return screened(hasClass(first.test), (method) => hasName(method) && ownersOf(method).some(first.test));
}

function hasClass(test: TypeTest): Screen {
  return ({ classes }) => classes.some(test);
}

/** The class with the body of a method, and those of its superclasses that have such a method too. */
function ownersOf({ declaringClass, name }: Method): Class[] {
  return lineageOf(declaringClass).filter((type) => type === declaringClass || name in type.prototype);
}

function within(scanner: Scanner): Rule {
  const { test } = classPattern(scanner, 'a class');
  return screened(hasClass(test), (method) => test(method.declaringClass));
}

function target(scanner: Scanner): Rule {
  const { test } = classPattern(scanner, 'a class');
  return screened(hasClass(test), (method) => lineageOf(method.targetClass).some(test));
}

function annotated(scanner: Scanner): Rule {
  const test = annotationPattern(scanner);
  return screened(hasAnnotation(test), (method) => method.annotations.some(test));
}

function withinAnnotated(scanner: Scanner): Rule {
  const test = annotationPattern(scanner);
  const isOnClass = (use: AnnotationUse) => use.target === 'class' && test(use);
  return screened(hasAnnotation(isOnClass), (method) => declaredAnnotations(method.declaringClass).some(isOnClass));
}

function bean(scanner: Scanner): Rule {
  const pattern = scanner.pattern(/^[^\s()&|!]+/);
  if (pattern === undefined) throw scanner.error('Expected a bean name');
  const test = wildcard(pattern);
  const isNamed = (_: unknown, definition: Readonly<BeanDefinition> | undefined) =>
    definition !== undefined && (test(definition.name) || definition.aliases.some(test));
  return screened(isNamed, isNamed);
}

/** `text` is set if it is a bare name, which could also be that of a method. */
function classPattern(scanner: Scanner, expected: string): { test: TypeTest; text: string | undefined } {
  const start = scanner.position;
  const referenced = scanner.reference()?.value;
  const text = referenced === undefined ? scanner.pattern() : undefined;
  if (text === undefined && !(typeof referenced === 'function' && referenced.prototype)) {
    throw scanner.error(`Expected ${expected}`, start);
  }
  const isNamed = wildcard(text ?? '');
  const test: TypeTest = (type) => (text === undefined ? type === referenced : isNamed(type.name));
  return scanner.take('+') ? { test: (type) => lineageOf(type).some(test), text: undefined } : { test, text };
}

function annotationPattern(scanner: Scanner): (use: AnnotationUse) => boolean {
  const start = scanner.position;
  const reference = scanner.reference();
  const id = (reference?.value as Partial<AnnotationKey> | undefined)?.id;
  if (typeof id === 'symbol') return (use) => use.annotation.id === id;
  const pattern = reference ? undefined : scanner.pattern();
  if (pattern === undefined) throw scanner.error('Expected an annotation', start);
  const test = wildcard(pattern);
  return (use) => test(use.annotation.name);
}
