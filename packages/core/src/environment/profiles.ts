import { EspalierError } from '../errors.js';
import { MAX_NESTING } from './property-source.js';

/** Evaluates an expression such as `prod & (eu | !legacy)`. `!` binds tightest, then `&`, then `|`. */
export function matchesProfiles(expression: string, active: readonly string[]): boolean {
  const tokens = expression.match(/&&?|\|\|?|[!()]|[^\s!&|()]+/g) ?? [];
  let position = 0;

  const malformed = () => new EspalierError('INVALID_PROFILE', `The profile expression "${expression}" is malformed.`);
  const take = (symbol: string) => tokens[position]?.[0] === symbol && ++position > 0;

  function either(depth: number): boolean {
    let result = both(depth);
    while (take('|')) result = both(depth) || result;
    return result;
  }

  function both(depth: number): boolean {
    let result = operand(depth);
    while (take('&')) result = operand(depth) && result;
    return result;
  }

  function operand(depth: number): boolean {
    if (depth > MAX_NESTING) throw malformed();
    if (take('!')) return !operand(depth + 1);
    if (take('(')) {
      const result = either(depth + 1);
      if (!take(')')) throw malformed();
      return result;
    }
    const name = tokens[position++];
    if (name === undefined || /^[&|)]/.test(name)) throw malformed();
    return active.includes(name);
  }

  const result = either(0);
  if (position < tokens.length) throw malformed();
  return result;
}
