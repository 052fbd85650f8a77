import { invalidOption } from '../../option-rules.js';
import type { Connection, TransactionAdapter } from '../adapter.js';
import { isVerdict, reasonOf } from '../database-errors.js';
import { commitUnknown } from '../errors.js';
import type { Isolation, TransactionSettings } from '../settings.js';
import { type Dialect, OTHER, POSTGRES } from './dialects.js';
import { Lease } from './lease.js';
import { ignore } from './line.js';

export type Rows = Record<string, unknown>[];

type Failure = { readonly error: unknown } | undefined;

const NO_READ_ONLY = 'readOnly needs PostgreSQL, or MySQL, MariaDB or SQLite through a driver that the adapter knows';

/** What differs between libraries. */
export interface Library<Client> {
  readonly dialect: Dialect;
  /** Gives what stands for its pool, once there is one. */
  readonly source: () => object | undefined;
  /** How to put its connections within reach, or why they are not, for the warning where they turn out not to be. */
  readonly fix: string;
  /** Whether that is known from the start. */
  readonly isOutOfReach?: boolean;
  /** Whether the lease sees its statements even so. */
  readonly seesStatements?: boolean;
  /** Calls `body` in a transaction of the library, on a connection that it has attached to the lease. */
  begin(
    lease: Lease,
    body: (connection: Connection<Client>) => Promise<void>,
    isolation: Isolation | undefined,
  ): PromiseLike<unknown>;
}

/** Runs the transactions of a library under a lease, and reports what the lease has seen. */
export function leasedTransactions<Client>(
  library: Library<Client>,
): Pick<TransactionAdapter<Client>, 'transaction' | 'whyNot' | 'caveat'> {
  const { dialect, isOutOfReach } = library;
  const hasReadOnly = dialect === POSTGRES || (dialect !== OTHER && (!isOutOfReach || library.seesStatements));
  return {
    caveat: isOutOfReach ? outOfReach(library) : undefined,
    whyNot: ({ readOnly }) => (readOnly && !hasReadOnly ? NO_READ_ONLY : undefined),
    transaction: (work, settings) => new Attempt(library, work, settings).run(true),
  };
}

/** As SQL writes it, in lower case. */
export function levelOf(isolation: Isolation): string {
  return isolation.replace('-', ' ');
}

class Attempt<Client> {
  readonly #lease: Lease;
  #body: Promise<void> | undefined;
  #working: Promise<void> | undefined;
  /** That of the work, which a rollback that fails as well must not hide. */
  #failure: Failure;
  /** That of the library. */
  #fault: Failure;
  #hasBodyEnded = false;
  #hasLibraryEnded = false;

  constructor(
    private readonly library: Library<Client>,
    private readonly work: (connection: Connection<Client>) => Promise<void>,
    private readonly settings: TransactionSettings,
  ) {
    this.#lease = new Lease(library.source, library.dialect, settings);
  }

  async run(mayRepeat: boolean): Promise<void> {
    const lease = this.#lease;
    const closed = lease.closeAfter(this.#inLibrary());
    await (lease.overdue ? Promise.race([closed, lease.overdue]) : closed);
    // A pool may hand out a connection of whose death it has not heard yet.
    if (mayRepeat && lease.isLost && !this.#working) {
      return new Attempt(this.library, this.work, this.settings).run(false);
    }
    // The timeout of the work may be a moment behind that of the lease.
    if (!this.#hasLibraryEnded) await this.#working?.catch(ignore);
    this.#report();
  }

  async #inLibrary(): Promise<void> {
    try {
      const body = (connection: Connection<Client>) => (this.#body = this.#perform(connection));
      await this.library.begin(this.#lease, body, this.settings.isolation);
    } catch (error) {
      this.#fault = { error };
    }
    // A library may give up while the work goes on.
    if (!this.#hasBodyEnded) await this.#body?.catch(ignore);
    this.#hasLibraryEnded = true;
  }

  async #perform(connection: Connection<Client>): Promise<void> {
    const { library, settings } = this;
    const lease = (connection.lease = this.#lease);
    // A library that was given a leased connection may have found a way round it.
    const isOutOfReach = !lease.line || (lease.line.release !== undefined && !lease.seesBoundaries);
    try {
      if (isOutOfReach) this.#goBlind(connection);
      if (settings.readOnly || settings.timeoutMs) {
        const undoing = await library.dialect.afterBegin?.(settings, (sql) => connection.query(sql));
        if (undoing) lease.atEnd(() => lease.line!.send(undoing));
      }
      lease.startWork();
      await (this.#working = this.work(connection));
      if (isOutOfReach && !library.isOutOfReach) lease.holder.warn('CONNECTION_OUT_OF_REACH', outOfReach(library));
      const finishing = lease.finishWork();
      if (finishing) await finishing;
    } catch (error) {
      this.#failure = { error };
      lease.failWork();
      throw error;
    } finally {
      this.#hasBodyEnded = true;
    }
  }

  #goBlind(connection: Connection<Client>): void {
    if (this.settings.readOnly && this.library.dialect !== POSTGRES) throw invalidOption(`${NO_READ_ONLY}.`);
    if (!this.#lease.line) this.#lease.attach({ send: (sql) => connection.query(sql) });
    this.#lease.doubt();
  }

  #report(): void {
    const lease = this.#lease;
    const { name } = lease.holder;
    const fault = this.#fault;
    if (lease.commit === 'done') {
      if (fault)
        lease.holder.error(`The transaction of ${name} was committed, and then its library failed.`, fault.error);
      return;
    }
    const hasSucceeded = this.#hasLibraryEnded && this.#working && !this.#failure && !fault;
    if (hasSucceeded && (!lease.seesBoundaries || (lease.wasCommittedEarly && lease.commit === 'unsent'))) return;
    if (lease.commit === 'sent' && (lease.seesBoundaries || !isVerdict(fault?.error))) {
      const reason = fault ? ` (${reasonOf(fault.error)})` : '';
      throw commitUnknown(
        `The transaction of ${name} may or may not be committed, because its COMMIT got no answer${reason}.`,
        fault?.error,
      );
    }
    // A library wraps the lease's reason to refuse its COMMIT, or hides it behind the failure of its ROLLBACK.
    const objection = this.#working && lease.commit === 'unsent' ? lease.objection : undefined;
    const error = this.#failure ? this.#failure.error : (objection ?? fault?.error ?? lease.refusal);
    if (!lease.wasCommittedEarly) throw error;
    throw commitUnknown(`${name} failed after one of its statements had committed a part of its work.`, error);
  }
}

function outOfReach({ fix }: Pick<Library<unknown>, 'fix'>): string {
  return (
    'A TransactionManager cannot reach the connections of its library. So a timeout may not end a running statement, ' +
    'a write past the manager is not noticed, and after a fault of a connection a rollback may be incomplete.\n' +
    `   fix: ${fix}`
  );
}
