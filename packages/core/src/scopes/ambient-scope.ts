import type { Scope } from './scope.js';
import { ScopedBeans, Visit } from './visit.js';

/** A scope with a fresh instance for each run, which follows `AsyncLocalStorage`. The request scope is one. */
export class AmbientScope implements Scope {
  constructor(readonly within?: string) {}

  get<Entry>(name: string, create: () => Entry): Entry | undefined {
    return Visit.to(this)?.beans.get(name, create);
  }

  registerDestructionCallback(_name: string, destroy: () => Promise<void>): void {
    Visit.to(this)?.beans.onDestroy(destroy);
  }

  run<T>(fn: () => T | PromiseLike<T>): Promise<T> {
    return this.open().enclose(fn);
  }

  /** Starts an instance of the scope, which the caller must release. `onEnd` is called once its beans are gone. */
  open(onEnd?: () => void): Visit {
    const finish = onEnd ? (beans: ScopedBeans) => Promise.resolve(beans.destroy()).then(onEnd) : destroyBeans;
    return new Visit(this, new ScopedBeans(), finish);
  }
}

function destroyBeans(beans: ScopedBeans): Promise<void> | undefined {
  return beans.destroy();
}
