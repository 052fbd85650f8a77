import { EspalierError } from '@espalier/core';
import { and, not, or, type Pointcut, type Rule, ruleOf } from '../pointcut.js';
import { composable, type ComposablePointcut } from './composable-pointcut.js';
import { DESIGNATORS } from './designators.js';
import { PointcutSyntaxError, type Reference, Scanner } from './scanner.js';

const MAX_LENGTH = 4096;
const MAX_NESTING = 64;

/**
 * Makes a pointcut from an expression such as `execution(* *Service.find*(..)) && !@annotation(Uncached)`.
 * As a tagged template it takes classes, annotations and other pointcuts themselves, which survives minification.
 */
export function pointcut(expression: string): ComposablePointcut;
export function pointcut(parts: TemplateStringsArray, ...references: (object | string)[]): ComposablePointcut;
export function pointcut(source: string | TemplateStringsArray, ...values: unknown[]): ComposablePointcut {
  if (typeof source !== 'string' && !Array.isArray(source?.raw)) {
    throw new EspalierError('INVALID_ADVICE', 'pointcut() takes an expression, as a string or as a tagged template.');
  }
  let text = '';
  const references = new Map<number, Reference>();
  for (const [index, part] of (typeof source === 'string' ? [source] : source.raw).entries()) {
    if (index > 0) text += textOf(values[index - 1], text, references);
    text += part;
  }
  if (text.length > MAX_LENGTH) throw new PointcutSyntaxError(`Longer than ${MAX_LENGTH} characters`, text, MAX_LENGTH);
  return new Parser(new Scanner(text, references)).parse();
}

/** A string becomes part of the expression. Anything else is noted, and shown by its name. */
function textOf(value: unknown, before: string, references: Map<number, Reference>): string {
  if (typeof value === 'string') return value;
  if (value === undefined || value === null) {
    const reason = `This reference is ${value}. Look for an import cycle`;
    throw new PointcutSyntaxError(reason, `${before}\${}`, before.length);
  }
  const shown = `\${${typeof value === 'function' ? value.name : '…'}}`;
  references.set(before.length, { value, length: shown.length });
  return shown;
}

/** `!` binds tightest, then `&&`, then `||`. Each can also be written as a word. */
class Parser {
  #perBean = false;

  constructor(private readonly scanner: Scanner) {}

  parse(): ComposablePointcut {
    const rule = this.#either(0);
    if (!this.scanner.isAtEnd) throw this.scanner.error('Expected "&&", "||" or the end');
    return composable(rule, this.#perBean);
  }

  #either(depth: number): Rule {
    let rule = this.#both(depth);
    while (this.scanner.take('||') || this.scanner.takeWord('or')) rule = or(rule, this.#both(depth));
    return rule;
  }

  #both(depth: number): Rule {
    let rule = this.#operand(depth);
    while (this.scanner.take('&&') || this.scanner.takeWord('and')) rule = and(rule, this.#operand(depth));
    return rule;
  }

  #operand(depth: number): Rule {
    const { scanner } = this;
    if (depth > MAX_NESTING) throw scanner.error(`Nested deeper than ${MAX_NESTING} levels`);
    if (scanner.take('!') || scanner.takeWord('not')) return not(this.#operand(depth + 1));
    if (scanner.take('(')) return this.#closed(this.#either(depth + 1));

    const start = scanner.position;
    const reference = scanner.reference();
    if (reference && isPointcut(reference.value)) {
      this.#perBean ||= reference.value.perBean ?? false;
      return ruleOf(reference.value);
    }
    const name = reference ? '' : (scanner.pattern(/^@?\w+/) ?? '');
    const designator = DESIGNATORS.get(name);
    if (!designator) throw scanner.error(`Expected one of ${[...DESIGNATORS.keys()].join(', ')}`, start);
    this.#perBean ||= name === 'bean';
    scanner.expect('(');
    return this.#closed(designator(scanner));
  }

  #closed(rule: Rule): Rule {
    this.scanner.expect(')');
    return rule;
  }
}

function isPointcut(value: unknown): value is Pointcut {
  return typeof value === 'object' && value !== null && ('methodMatcher' in value || 'classFilter' in value);
}
