import { EspalierError } from '../errors.js';
import { consoleLogger, type Logger } from '../logger.js';
import type { Warned } from '../warnings.js';
import { forNobody } from '../nobody.js';
import { ignore } from '../objects.js';
import { LONGEST_TIMER_MS } from '../timers.js';
import type { Scope, ScopeOptions } from './scope.js';
import type { StoredSession } from './session-record.js';
import { ScopedBeans, Visit } from './visit.js';

export const DEFAULT_TIMEOUT_MS = 30 * 60_000;

class Session extends ScopedBeans {
  visitors = 0;
  expiresAt = Infinity;
  invalidated = false;
  /** The stays in it, for a close that has to save it on their behalf. */
  readonly visits = new Set<Visit>();
  #work: Promise<unknown> = Promise.resolve();

  constructor(
    readonly id: string,
    readonly stored: StoredSession | undefined,
  ) {
    super();
  }

  /** Loads, saves and removals happen one after the other, so that none overtakes an earlier one. */
  inTurn(step: () => unknown): Promise<void> {
    const done = this.#work.then(step).then(ignore);
    this.#work = done.catch(ignore);
    return done;
  }
}

/** The live side of sessions. Without `storedAs` they are in memory alone, and a bundle needs no code to store them. */
export class Sessions implements Scope {
  #logger: Logger = consoleLogger;
  readonly #storedAs: ((id: string) => StoredSession) | undefined;
  readonly #timeoutMs: number;
  /** Least recently used first, which is also the order in which they expire. */
  readonly #sessions = new Map<string, Session>();
  #sweeper: NodeJS.Timeout | undefined;
  #closed = false;

  /** @internal */
  constructor(timeoutMs = DEFAULT_TIMEOUT_MS, storedAs?: (id: string) => StoredSession) {
    this.#storedAs = storedAs;
    this.#timeoutMs = timeoutMs;
  }

  /** @internal The context that registers the scope calls it. */
  joinContext({ logger }: Warned): void {
    this.#logger = logger;
  }

  get<Entry>(name: string, create: () => Entry): Entry | undefined {
    return this.#current?.get(name, create);
  }

  registerDestructionCallback(_name: string, destroy: () => Promise<void>): void {
    this.#current?.onDestroy(destroy);
  }

  /** @internal The record of the current session, if sessions are stored. */
  get stored(): StoredSession | undefined {
    return this.#current?.stored;
  }

  async run<T>(fn: () => T | PromiseLike<T>, options: ScopeOptions = {}): Promise<T> {
    const { id } = options;
    if (typeof id !== 'string' || id === '') {
      throw new EspalierError('INVALID_SCOPE', "A session needs an id: runInScope('session', fn, { id }).");
    }
    if (this.#closed) {
      throw new EspalierError(
        'CONTEXT_STATE',
        'Cannot enter a session: its context has closed. A new context needs a new SessionScope.',
      );
    }
    const session = this.#session(id);
    const isFirst = session.visitors++ === 0;
    try {
      await session.inTurn(() => (isFirst || session.stored?.isLoaded === false) && this.#catchUp(session));
    } catch (error) {
      session.visitors--;
      this.#forgetIfUnused(session);
      throw error;
    }
    const visit: Visit = new Visit(this, session, () => (session.visits.delete(visit), this.#leave(session)));
    session.visits.add(visit);
    return visit.enclose(fn);
  }

  /** Ends a session, as at logout. Code that is running in it keeps its beans until it is done. */
  async invalidate(id: string): Promise<void> {
    const session = this.#session(id);
    session.invalidated = true;
    await session.inTurn(async () => {
      try {
        await session.stored?.delete();
      } finally {
        if (this.#sessions.get(id) === session) this.#sessions.delete(id);
        if (session.visitors === 0) await this.#reset(session);
      }
    });
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#sweeper);
    const sessions = [...this.#sessions.values()];
    this.#sessions.clear();
    const save = (session: Session) => [...session.visits].at(-1)?.onBehalf(() => this.#save(session));
    await Promise.allSettled(sessions.map((session) => session.inTurn(() => save(session))));
  }

  get #current(): Session | undefined {
    return Visit.to(this)?.beans as Session | undefined;
  }

  #session(id: string): Session {
    const known = this.#sessions.get(id);
    if (known && !known.invalidated) return known;
    const session = new Session(id, this.#storedAs?.(id));
    // The old record must be gone before the new session looks for one.
    if (known) void session.inTurn(() => known.inTurn(ignore));
    this.#sessions.set(id, session);
    return session;
  }

  /** Drops live beans that have expired, or that another process has since stored a newer state for. */
  async #catchUp(session: Session): Promise<void> {
    const isOutdated = await session.stored?.load();
    if (isOutdated || session.expiresAt <= Date.now()) await this.#reset(session);
  }

  /** Destroys the live beans from inside their session, so that a destroy hook can still use the others. */
  async #reset(session: Session): Promise<void> {
    await new Visit(this, session, () => session.destroy()).release();
    session.stored?.detach();
  }

  async #leave(session: Session): Promise<void> {
    session.visitors--;
    session.expiresAt = Date.now() + this.#timeoutMs;
    if (this.#closed) return;
    if (session.invalidated) return session.inTurn(() => session.visitors === 0 && this.#reset(session));

    this.#sessions.delete(session.id);
    this.#sessions.set(session.id, session);
    this.#sweeper ??= this.#sweepIn(this.#timeoutMs);
    await session.inTurn(() => this.#save(session));
    this.#forgetIfUnused(session);
  }

  /** A failure is logged as well as thrown, since the save after background work has no caller. */
  async #save(session: Session): Promise<void> {
    try {
      if (!session.invalidated) await session.stored?.save(this.#timeoutMs);
    } catch (error) {
      this.#logger.error('A session could not be stored.', error);
      throw error;
    }
  }

  #forgetIfUnused(session: Session): void {
    const isUnused = session.visitors === 0 && session.isEmpty;
    if (isUnused && this.#sessions.get(session.id) === session) this.#sessions.delete(session.id);
  }

  #sweepIn(delayMs: number): NodeJS.Timeout {
    return forNobody(() => setTimeout(() => this.#sweep(), Math.min(delayMs, LONGEST_TIMER_MS)).unref());
  }

  #sweep(): void {
    this.#sweeper = undefined;
    const now = Date.now();
    for (const session of this.#sessions.values()) {
      if (session.visitors > 0) continue;
      if (session.expiresAt > now) return void (this.#sweeper = this.#sweepIn(session.expiresAt - now));
      const expiry = session.inTurn(async () => {
        await this.#reset(session);
        // Loading removes the record, unless another process has kept it alive.
        await session.stored?.load();
      });
      void expiry
        .catch((error: unknown) => this.#logger.error('An expired session could not be removed from its store.', error))
        .then(() => this.#forgetIfUnused(session));
    }
  }
}
