import type { Connection, TransactionAdapter } from './adapter.js';
import { abortedByDatabase } from './errors.js';

/** One real transaction that is rolled back in the end, in which savepoints pass for transactions. */
export class Sandbox<Client> {
  #count = 0;
  /** The end of the last savepoint: at the top, and within each transaction. Those begun side by side take turns. */
  readonly #turns = new WeakMap<object, Promise<unknown>>();

  private constructor(
    readonly connection: Connection<Client>,
    readonly rollBack: () => Promise<void>,
  ) {}

  static open<Client>(adapter: TransactionAdapter<Client>): Promise<Sandbox<Client>> {
    return new Promise((resolve, reject) => {
      const undo = new Error('The sandbox is rolled back.');
      const work = (connection: Connection<Client>) =>
        new Promise<void>((_, end) => {
          const shared = { client: connection.client, query: connection.query.bind(connection) };
          resolve(new Sandbox(shared, async () => (end(undo), await over)));
        });
      const over: Promise<void> = adapter.transaction(work, {}).then(() => {}, reject);
    });
  }

  /** `outer` stands for the transaction that waits for this one, if any. */
  transaction(work: (connection: Connection<Client>) => Promise<void>, outer: object = this): Promise<void> {
    const turn = Promise.resolve(this.#turns.get(outer)).then(() => this.#inSavepoint(work));
    this.#turns.set(
      outer,
      turn.catch(() => {}),
    );
    return turn;
  }

  async #inSavepoint(work: (connection: Connection<Client>) => Promise<void>): Promise<void> {
    const { connection } = this;
    const savepoint = `SAVEPOINT espalier_sandbox_${++this.#count}`;
    await connection.query(savepoint);
    try {
      await work(connection);
      await connection
        .query(`RELEASE ${savepoint}`)
        .catch((cause: unknown) => Promise.reject(abortedByDatabase({ cause })));
    } catch (error) {
      await connection.query(`ROLLBACK TO ${savepoint}`);
      throw error;
    }
  }
}
