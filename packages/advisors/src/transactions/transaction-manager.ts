import { AopInfrastructure } from '@espalier/aop';
import type { BeanFactory, Logger } from '@espalier/core';
import { awaitable, hasMethod, shareKey, logWarning, warn } from '@espalier/core/toolkit';
import { checkOptions, invalidOption } from '../option-rules.js';
import type { Connection, TransactionAdapter } from './adapter.js';
import { awaitWork, isAwaitedByWork } from './awaiters.js';
import { type Claim, Connections, Refusal } from './connections.js';
import { noteCommit, type Position, positionWith, runAt } from './current.js';
import { isCommitUnknown, stateError } from './errors.js';
import { followingClient } from './following-client.js';
import type { Holder } from './lease/lease.js';
import { rollsBack, TRANSACTION_RULES, type TransactionOptions } from './options.js';
import { Sandbox } from './sandbox.js';
import { withinTimeout } from './timeout.js';
import { type Transaction, Unit } from './unit.js';

/** One call of a method or function, and how it ended if that was no reason for a rollback. */
interface Call {
  readonly fn: () => unknown;
  readonly options: TransactionOptions;
  readonly name: string;
  value?: unknown;
  failure?: { readonly error: unknown };
  /** The reason for a rollback that came from the call itself. */
  thrown?: unknown;
}

const NO_OPTIONS: TransactionOptions = {};

/** Runs work in the transactions of one database. It needs no context, so a unit test can make its own. */
@AopInfrastructure()
export class TransactionManager<Client = unknown> {
  /** The client that the adapter was given. Inside a transaction it works in that, and outside it is the plain one. */
  readonly client: Client;
  readonly #adapter: TransactionAdapter<Client>;
  readonly #connections: Connections;
  readonly #warned = new Set<string>();
  #sandbox: Sandbox<Client> | undefined;
  #beanFactory: BeanFactory | undefined;
  #logger: Logger = console;

  constructor(adapter: TransactionAdapter<Client>) {
    if (!hasMethod(adapter as unknown, 'transaction') || !('client' in adapter)) {
      throw invalidOption('A TransactionManager takes an adapter, as in new TransactionManager(pgAdapter(pool)).');
    }
    this.#adapter = adapter;
    this.#connections = new Connections(adapter);
    this.client = followingClient(adapter, {
      current: () => this.#currentClient() as Client,
      nest: (fn) => this.invoke(fn, { propagation: 'nested' }, "the client's own transaction"),
    });
  }

  /** @internal */
  setBeanFactory(beanFactory: BeanFactory): void {
    this.#beanFactory = beanFactory;
    this.#logger = beanFactory.logger;
    if (this.#adapter.caveat) this.#warn('CONNECTION_OUT_OF_REACH', this.#adapter.caveat);
  }

  /** Runs a function as `@Transactional` runs a method. A query builder that it returns is run before the commit. */
  async run<T>(fn: () => T, options = NO_OPTIONS): Promise<Awaited<T>> {
    if (typeof fn !== 'function') throw invalidOption('run() takes a function, as in run(() => save(order)).');
    if (options !== NO_OPTIONS) this.check(options, 'run()');
    return (await this.invoke(fn, options, fn.name || 'run()')) as Awaited<T>;
  }

  /** Calls `fn` once the current transaction has committed, and outside it. Without one, it is called at once. */
  afterCommit(fn: () => unknown): void {
    if (typeof fn !== 'function') throw invalidOption('afterCommit() takes a function.');
    const unit = positionWith(this)?.unit;
    if (unit) unit.on('after-commit', fn);
    else void this.#logged(fn, 'An after-commit callback');
  }

  /**
   * For a test. Until the result is disposed, all that goes through this manager, from any request or task, happens in
   * one transaction, which is then rolled back. Each transaction becomes a savepoint, and still seems to commit.
   */
  async sandbox(): Promise<AsyncDisposable> {
    if (this.#sandbox) throw stateError('This manager has a sandbox open. Dispose of that first.');
    const sandbox = (this.#sandbox = await Sandbox.open(this.#adapter));
    return {
      [Symbol.asyncDispose]: () => {
        if (this.#sandbox === sandbox) this.#sandbox = undefined;
        return sandbox.rollBack();
      },
    };
  }

  /** @internal Throws for options that are wrong, or that the adapter cannot honour. */
  check(options: TransactionOptions, subject: string): void {
    checkOptions(options, TRANSACTION_RULES, subject);
    const reason = this.#adapter.whyNot?.(settingsOf(options));
    if (reason) throw invalidOption(`The options of ${subject} cannot be honoured: ${reason}.`);
  }

  /** @internal As `run`, for options that have been checked. `name` is for messages. */
  invoke(fn: () => unknown, options: TransactionOptions, name: string): Promise<unknown> {
    const call = { fn, options, name };
    const position = positionWith(this);
    const unit = position?.unit;
    switch (options.propagation ?? 'required') {
      case 'required':
        return unit ? this.#join(unit, call) : this.#begin(position, call);
      case 'requires-new':
        return this.#begin(position, call);
      case 'nested':
        return unit ? this.#nest(unit, call) : this.#begin(position, call);
      case 'supports':
        return unit ? this.#join(unit, call) : this.#stepAside(position, call);
      case 'not-supported':
        return this.#stepAside(position, call);
      case 'mandatory':
        return unit ? this.#join(unit, call) : Promise.reject(stateError(`${name} must be called in a transaction.`));
      case 'never':
        if (!unit?.isOpen) return this.#stepAside(position, call);
        return Promise.reject(
          stateError(`${name} must not be called in a transaction, but ${unit.transaction.name} has begun one.`),
        );
    }
  }

  #currentClient(): unknown {
    const position = positionWith(this);
    if (position?.unit) {
      this.#connections.progress++;
      return position.unit.connection.client;
    }
    position?.onUse?.();
    return this.#sandbox?.connection.client ?? this.#adapter.client;
  }

  async #begin(position: Position | undefined, call: Call): Promise<unknown> {
    const { options, name } = call;
    const outer = position?.claim;
    const refusal = outer && new Refusal();
    const claim = this.#connections.claim(outer, name, outer && (await isAwaitedByWork()), refusal?.refuse);
    let unit: Unit | undefined;
    const work = (connection: Connection<Client>) => {
      if (refusal?.error) return Promise.reject(refusal.error);
      this.#connections.grant(claim);
      const { isolation, timeout } = options;
      const transaction = {
        manager: this,
        name,
        isolation,
        connection,
        claim,
        callbacks: [],
        savepoints: 0,
        isInDoubt: false,
      };
      const whole = (unit = new Unit(transaction));
      if (connection.lease) connection.lease.holder = this.#holder(whole);
      if (timeout === undefined) return this.#complete(whole, call, true);
      return withinTimeout(() => this.#complete(whole, call, true), whole, timeout);
    };
    try {
      const transaction =
        this.#sandbox?.transaction(work, outer) ?? this.#adapter.transaction(work, settingsOf(options));
      await (refusal ? refusal.or(transaction) : transaction);
    } catch (error) {
      // The work may have failed with the doubt of another transaction, which it had begun.
      const isInDoubt = isCommitUnknown(error) && error !== call.thrown;
      if (unit) unit.transaction.isInDoubt = isInDoubt;
      unit?.end(!isInDoubt);
      if (isInDoubt) noteCommit();
      throw error;
    } finally {
      this.#connections.release(claim);
      if (unit?.transaction.callbacks.length) await this.#afterCompletion(unit.transaction, position);
    }
    noteCommit();
    return outcomeOf(call);
  }

  async #nest(outer: Unit, call: Call): Promise<unknown> {
    this.#noteIsolation(outer, call);
    await outer.inSavepoint((unit) => this.#complete(unit, call, false));
    return outcomeOf(call);
  }

  async #join(unit: Unit, call: Call): Promise<unknown> {
    unit.requireOpen();
    this.#noteIsolation(unit, call);
    try {
      return await call.fn();
    } catch (error) {
      if (rollsBack(call.options, error)) unit.doom(`${call.name} failed in it and the error was caught`, error);
      throw error;
    }
  }

  /** Runs a call outside any transaction, while that of its caller, if any, keeps its connection. */
  async #stepAside(position: Position | undefined, { fn, name }: Pick<Call, 'fn' | 'name'>): Promise<unknown> {
    const outer = position?.claim;
    const isAwaited = outer && (await isAwaitedByWork());
    const refusal = new Refusal();
    let claim: Claim | undefined;
    let isRunning = true;
    const onUse = () => isRunning && (claim ??= this.#connections.claim(outer, name, isAwaited, refusal.refuse));
    try {
      // Awaited inside, since a lazy query takes its client only then.
      return await refusal.or(runAt({ manager: this, claim: outer, onUse }, async () => await fn()));
    } finally {
      isRunning = false;
      if (claim) this.#connections.release(claim);
    }
  }

  /** Takes a unit to the point of its commit, and ends it. It rejects if the unit must be rolled back. */
  #complete(unit: Unit, call: Call, isWhole: boolean): Promise<void> {
    const { claim, callbacks } = unit.transaction;
    return runAt({ manager: this, unit, claim }, async () => {
      try {
        try {
          call.value = await awaitWork(call.fn);
        } catch (error) {
          if (rollsBack(call.options, error)) throw error;
          call.failure = { error };
        }
        // A callback may add others, and savepoints too.
        for (let next = 0; ; next++) {
          if (unit.hasSavepoints) await unit.finishSavepoints();
          unit.requireUndoomed();
          unit.requireOpen();
          const callback = isWhole && callbacks[next];
          if (!callback) return unit.end(false);
          if (callback.phase === 'before-commit' && !callback.unit.isUndone)
            await awaitWork(() => awaitable(callback.run()));
        }
      } catch (error) {
        unit.end(true);
        call.thrown = error;
        throw error;
      }
    });
  }

  async #afterCompletion(
    { callbacks, name: owner, isInDoubt }: Transaction,
    position: Position | undefined,
  ): Promise<void> {
    for (const { phase, unit, run, name } of callbacks) {
      const outcome = isInDoubt ? undefined : unit.isUndone ? 'after-rollback' : 'after-commit';
      if (phase !== 'after-completion' && phase !== outcome) continue;
      const subject = name ?? `An ${phase} callback of ${owner}`;
      await this.#logged(() => this.#stepAside(position, { fn: () => awaitable(run()), name: subject }), subject);
    }
  }

  async #logged(fn: () => unknown, subject: string): Promise<void> {
    try {
      await awaitable(fn());
    } catch (error) {
      this.#logger.error(`${subject} failed.`, error);
    }
  }

  #noteIsolation({ transaction }: Unit, { options: { isolation }, name }: Call): void {
    if (!isolation || isolation === transaction.isolation) return;
    this.#warn(
      'ISOLATION_IGNORED',
      `${name} asks for the isolation ${isolation}, but joins the transaction of ${transaction.name}, which does not.\n` +
        `   fix: ask for it there too, or use propagation: 'requires-new'`,
    );
  }

  #holder(unit: Unit): Holder {
    const warnOrFail = (code: string, message: string) => {
      try {
        this.#warn(code, message);
      } catch (error) {
        // A lease warns from deep inside a driver, where nothing expects a throw.
        if (unit.isOpen) unit.fail(error);
        else logWarning(this.#logger, code, message);
      }
    };
    return {
      name: unit.transaction.name,
      warn: warnOrFail,
      error: (message, error) => this.#logger.error(message, error),
    };
  }

  #warn(code: string, message: string): void {
    if (this.#beanFactory) return warn(this.#beanFactory, code, message);
    if (!this.#warned.has(message)) logWarning(this.#logger, code, message);
    this.#warned.add(message);
  }
}
shareKey(TransactionManager, 'TransactionManager');

function settingsOf({ isolation, readOnly, timeout }: TransactionOptions) {
  return { isolation, readOnly, timeoutMs: timeout };
}

function outcomeOf({ value, failure }: Call): unknown {
  if (failure) throw failure.error;
  return value;
}
