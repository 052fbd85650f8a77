import { AopInfrastructure } from '@espalier/aop';
import { SyncTaskExecutor, TaskExecutor } from '@espalier/async';
import type { BullMqTaskExecutor } from '@espalier/async/bullmq';
import { type BeanFactory, type Drainable, type Health, Lifecycle, type Logger } from '@espalier/core';
import { forNobody, hasMethod, shareKey, startTimer, type Timer, logWarning } from '@espalier/core/toolkit';
import { checkOptions, invalidOption, type OptionRules } from '../../option-rules.js';
import { addCallStore } from '../stored-calls.js';
import type { TransactionManager } from '../transaction-manager.js';
import { Chores } from './chores.js';
import { listenersOn } from './listeners.js';
import { Relay } from './relay.js';
import { DEFAULT_TABLE, Table, tableSql, type Tally, VERSION } from './table.js';
import { Writer } from './writer.js';

/** The options of an `Outbox`. */
export interface OutboxOptions {
  /** The manager of the PostgreSQL database that has the table. */
  transactions: TransactionManager;
  /** The `BullMqTaskExecutor`s whose calls it stores, each for a queue of its own. A test's `SyncTaskExecutor` is left alone. */
  executors: readonly TaskExecutor[];
  /** The default is `espalier_outbox`. It may start with a schema, as in `app.outbox`. */
  table?: string | undefined;
  /** How often it looks for rows that were left, and how long a row is left to whoever has it. The default is 5 seconds. */
  sweepIntervalMs?: number | undefined;
}

const RULES: OptionRules = {
  transactions: { wanted: 'a TransactionManager', holds: (value) => hasMethod(value, 'afterCommit') },
  executors: { wanted: 'a list', holds: Array.isArray },
  table: { wanted: 'a string', holds: (value) => typeof value === 'string' },
  sweepIntervalMs: {
    wanted: 'a positive integer of 32 bits',
    holds: (value) => typeof value === 'number' && value > 0 && value === (value | 0),
  },
};

/** A row that this process cannot relay may be another's, which has this long to show it. */
const OVERDUE_MS = 60_000;

/** A bean that stores the calls to some queues in their caller's transaction, and relays them once that has committed. */
@AopInfrastructure()
export class Outbox extends Lifecycle implements Drainable {
  /** Before the servers, which should take no request while the table is missing. */
  override readonly phase: number = -1000;
  readonly #table: Table;
  readonly #sweepIntervalMs: number;
  readonly #relays = new Map<string, Relay>();
  readonly #detachments: (() => void)[] = [];
  readonly #chores = new Chores(() => this.#logger);
  readonly #warned = new Set<string>();
  readonly #writer: Writer;
  #beanFactory: BeanFactory | undefined;
  #logger: Logger = console;
  #timer: Timer | undefined;
  #surveyedAt = -Infinity;

  /** The statement that creates the table, for a migration. */
  static tableSql(table: string = DEFAULT_TABLE): string {
    return tableSql(table);
  }

  constructor(options: OutboxOptions) {
    super();
    check(options);
    const { transactions, executors, table = DEFAULT_TABLE, sweepIntervalMs = 5000 } = options;
    this.#sweepIntervalMs = sweepIntervalMs;
    this.#table = new Table(table, transactions, sweepIntervalMs);
    const writer = (this.#writer = new Writer(transactions, this.#table, () => this.#logger));
    const queues = executors.filter((executor) => !(executor instanceof SyncTaskExecutor)) as BullMqTaskExecutor[];
    for (const executor of queues) {
      const relay = new Relay(executor, this.#table, this.#chores, () => this.#logger);
      this.#relays.set(executor.queue, relay);
      const diversion = executor.divertTo(writer.storeFor(executor.queue, relay));
      this.#detachments.push(() => diversion[Symbol.dispose]());
    }
    this.#detachments.push(addCallStore(transactions, listenersOn(queues)));
  }

  get unfinishedTasks(): number {
    return this.#chores.count;
  }

  get unfinishedTaskNames(): readonly string[] {
    return this.#chores.names;
  }

  /** @internal */
  setBeanFactory(beanFactory: BeanFactory): void {
    this.#beanFactory = beanFactory;
    this.#logger = beanFactory.logger;
  }

  /** @internal Watches the other queues of its context, whose jobs a rollback does not take back. */
  async afterSingletonsInstantiated(): Promise<void> {
    const beanFactory = this.#beanFactory;
    for (const definition of beanFactory?.getBeanDefinitions(TaskExecutor) ?? []) {
      if (definition.scope !== 'singleton' || definition.lazy) continue;
      const executor = await beanFactory!.getBeanAsync<BullMqTaskExecutor>(definition);
      if (!hasMethod(executor as unknown, 'divertTo')) continue;
      const watch = executor.divertTo(this.#writer.watchFor(executor.queue, beanFactory!));
      this.#detachments.push(() => watch[Symbol.dispose]());
    }
  }

  /** Checks the table, and begins to sweep. */
  async start(): Promise<void> {
    await this.#table.requireUsable();
    if (!this.#timer && !this.#chores.isClosing) forNobody(() => this.#sweep());
  }

  /** Ends the sweeps. Calls are still stored and relayed while the context drains. */
  stop(): void {
    this.#timer?.close();
    this.#timer = undefined;
  }

  /** Up if the table can be read. A backlog is no fault of this process, and is in the details. */
  async checkHealth(): Promise<Health> {
    const details = { backlog: 0, failed: 0, unknown: 0, oldestMs: 0 };
    for (const tally of await this.#table.tally()) {
      details.backlog += tally.count;
      details.failed += tally.failed;
      if (this.#whyUnknown(tally)) details.unknown += tally.count;
      details.oldestMs = Math.max(details.oldestMs, tally.oldestMs);
    }
    return { status: 'up', details };
  }

  /** Resolves when no relay is under way. Rows that wait for a sweep do not count. */
  whenIdle(): Promise<void> {
    return this.#chores.whenIdle();
  }

  drainTasks(deadline: AbortSignal): Promise<void> {
    this.stop();
    return this.#chores.drain(deadline);
  }

  /** Gives the executors their calls back. */
  [Symbol.dispose](): void {
    this.stop();
    this.#chores.end();
    for (const detach of this.#detachments.splice(0)) detach();
  }

  #sweep(): void {
    this.#timer = startTimer(() => this.#sweep(), this.#sweepIntervalMs).unref();
    for (const relay of this.#relays.values()) relay.sweep();
    if (Date.now() - this.#surveyedAt < OVERDUE_MS) return;
    this.#surveyedAt = Date.now();
    this.#chores.start('counting its rows', () => this.#warnOfUnknownRows());
  }

  async #warnOfUnknownRows(): Promise<void> {
    for (const tally of await this.#table.tally()) {
      const reason = tally.oldestMs >= OVERDUE_MS && this.#whyUnknown(tally);
      if (!reason || this.#warned.has(reason)) continue;
      this.#warned.add(reason);
      const rows = tally.count === 1 ? '1 row' : `${tally.count} rows`;
      logWarning(this.#logger, 'OUTBOX_ROWS', `The table ${this.#table.name} keeps ${rows} for the queue ${reason}`);
    }
  }

  #whyUnknown({ queue, version }: Tally): string | undefined {
    if (version !== VERSION) {
      return `"${queue}" of format version ${version}, and this release reads version ${VERSION}.\n   fix: run the release that wrote them`;
    }
    if (this.#relays.has(queue)) return undefined;
    return `"${queue}", which this outbox does not serve.\n   fix: add an executor for that queue to its executors`;
  }
}
shareKey(Outbox, 'Outbox');

function check(options: OutboxOptions): void {
  checkOptions(options, RULES, 'Outbox');
  const { transactions, executors } = options as Partial<OutboxOptions>;
  if (!transactions || !executors?.length) {
    throw invalidOption(
      'An Outbox takes a TransactionManager and executors, as in new Outbox({ transactions, executors: [mail] }).',
    );
  }
  const queues = new Set<string>();
  for (const [index, executor] of (executors as readonly BullMqTaskExecutor[]).entries()) {
    if ((executor as unknown) instanceof SyncTaskExecutor) continue;
    if (!hasMethod(executor as unknown, 'divertTo')) {
      throw invalidOption(
        `Executor ${index + 1} of an Outbox is no BullMqTaskExecutor. Only a queue can take a call later.`,
      );
    }
    if (queues.has(executor.queue)) {
      throw invalidOption(
        `An Outbox has two executors for the queue "${executor.queue}". Give each a queue of its own.`,
      );
    }
    queues.add(executor.queue);
  }
}
