import { EspalierError } from '../errors.js';
import type { Warned } from '../warnings.js';
import { hasMethod } from '../objects.js';
import { AmbientScope } from './ambient-scope.js';
import type { Scope } from './scope.js';
import { Sessions } from './sessions.js';

/** A custom scope is taken to outlive these, unless it says that it lies `within` one. */
const LIFETIMES = new Map([
  ['request', 1],
  ['session', 2],
  ['singleton', Infinity],
]);
const CUSTOM_LIFETIME = 3;

/** The scopes of a context by name. A child shares those of its parent, so that one request spans both. */
export class ScopeRegistry {
  readonly own = new Map<string, Scope>();
  readonly #lifetimes = new Map(LIFETIMES);

  constructor(
    private readonly context: Warned,
    private readonly parent: ScopeRegistry | undefined,
  ) {
    if (parent) return;
    this.register('request');
    this.register('session', new Sessions());
  }

  register(name: string, given: Scope | Pick<Scope, 'within'> = {}): void {
    if (name === 'singleton' || name === 'prototype') throw invalid(`The scope "${name}" cannot be replaced.`);
    const scope = hasMethod(given, 'get') ? (given as Scope) : new AmbientScope(given.within);
    const outer = scope.within === undefined ? undefined : this.lifetimeOf(scope.within);
    if (scope.within !== undefined && outer === undefined) {
      throw invalid(`The scope "${name}" lies within "${scope.within}", which must be registered first.`);
    }
    // Just short of the outer scope, and still longer than any that the outer one outlives.
    const lifetime = outer === undefined || outer === Infinity ? CUSTOM_LIFETIME : outer - 1 / 1024;
    if (!LIFETIMES.has(name)) this.#lifetimes.set(name, lifetime);
    if (scope instanceof Sessions) scope.joinContext(this.context);
    this.own.set(name, scope);
  }

  find(name: string): Scope | undefined {
    return this.own.get(name) ?? this.parent?.find(name);
  }

  lifetimeOf(name: string): number | undefined {
    return this.#lifetimes.get(name) ?? this.parent?.lifetimeOf(name);
  }
}

function invalid(message: string): EspalierError {
  return new EspalierError('INVALID_SCOPE', message);
}
