import { AsyncResource } from 'node:async_hooks';
import { ambient } from '../ambient.js';
import { DONE, ignore } from '../objects.js';

/** Of any scope, in any context. */
const innermost = ambient<Visit>({ id: 'espalier.visit' });

/** The beans of one request or one session. */
export class ScopedBeans {
  #entries: Map<string, unknown> | undefined;
  #destructions: (() => Promise<void>)[] | undefined;

  get isEmpty(): boolean {
    return this.#entries === undefined;
  }

  get<Entry>(name: string, create: () => Entry): Entry {
    let entry = (this.#entries ??= new Map()).get(name) as Entry | undefined;
    if (entry === undefined) this.#entries.set(name, (entry = create()));
    return entry;
  }

  onDestroy(destroy: () => Promise<void>): void {
    (this.#destructions ??= []).push(destroy);
  }

  /** Destroys the beans, last to first. Unless a hook has to wait, it costs no promise. */
  destroy(): Promise<void> | undefined {
    for (let destroy; (destroy = this.#destructions?.pop());) {
      const destruction = destroy();
      if (destruction !== DONE) return destruction.then(() => this.destroy());
    }
    return (this.#entries = this.#destructions = undefined);
  }
}

/** One stay in a scope. It follows the code that runs in it, and ends when the last hold on it is released. */
export class Visit {
  readonly outer = innermost.get();
  holds = 1;
  ended = false;
  /** That of whoever began it. The last hold may be released from anywhere. */
  #context: AsyncResource | undefined = new AsyncResource('EspalierVisit');

  constructor(
    readonly scope: object,
    readonly beans: ScopedBeans,
    private readonly finish: (beans: ScopedBeans) => Promise<void> | undefined,
  ) {}

  /** The innermost visit to `scope` that the caller is in, unless it has ended. */
  static to(scope: object): Visit | undefined {
    let visit = innermost.get();
    while (visit && visit.scope !== scope) visit = visit.outer;
    return visit?.ended ? undefined : visit;
  }

  run<T>(fn: () => T): T {
    return innermost.run(this, fn);
  }

  apply<Args extends unknown[], T>(fn: (...args: Args) => T, receiver: unknown, args: Args): T {
    return innermost.run(this, Reflect.apply, fn, receiver, args) as T;
  }

  /** Runs `fn` as the whole of the stay. It waits for the end of the visit, unless background work still holds it. */
  async enclose<T>(fn: () => T | PromiseLike<T>): Promise<T> {
    try {
      return await this.run(fn);
    } finally {
      const ending = this.release();
      if (ending) await ending;
    }
  }

  /** Runs what is done on behalf of the stay, such as a destroy hook: in its own context, and outside any transaction. */
  onBehalf<T>(fn: () => T): T {
    return this.#context ? this.#context.runInAsyncScope(enterDetached<T>, undefined, this, fn) : fn();
  }

  release(): Promise<void> | undefined {
    if (--this.holds > 0) return undefined;
    // Destroy hooks may still use the other beans of the scope.
    const finishing = this.onBehalf(() => this.finish(this.beans));
    return finishing ? finishing.finally(() => this.#end()) : this.#end();
  }

  #end(): undefined {
    this.ended = true;
    this.#context = undefined;
  }
}

function enterDetached<T>(visit: Visit, fn: () => T): T {
  return innermost.runDetached(visit, fn);
}

/**
 * Keeps the caller's request, session and other scopes from ending until the returned function is called, once.
 * Executors do this for each task. Use it for background work that runs by other means.
 */
export function holdScopes(): () => void {
  let visit = innermost.get();
  if (!visit) return ignore;
  const held: Visit[] = [];
  for (; visit; visit = visit.outer) {
    if (visit.holds === 0) continue;
    visit.holds++;
    held.push(visit);
  }
  return () => void releaseInTurn(held.splice(0));
}

/** Inner scopes end first, since their destroy hooks may use the outer ones. Only `runInScope` has a caller to fail. */
function releaseInTurn(visits: Visit[]): Promise<void> | undefined {
  for (let visit; (visit = visits.shift());) {
    const finishing = visit.release();
    if (finishing) return finishing.catch(ignore).then(() => releaseInTurn(visits));
  }
  return undefined;
}
