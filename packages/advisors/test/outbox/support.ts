import { AsyncLocalStorage } from 'node:async_hooks';
import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Outbox, type OutboxOptions, type TransactionManager } from '@espalier/advisors/transactions';
import { Async, EnableAsync, TaskExecutor } from '@espalier/async';
import { BullMqTaskExecutor, type BullMqTaskExecutorOptions, BullMqWorker } from '@espalier/async/bullmq';
import { ApplicationContext, type Class, Component } from '@espalier/core';
import { recordingLogger } from '../../../../test/support/index.js';

export const trace = new AsyncLocalStorage<string>();

export type Address = Pick<BullMqTaskExecutorOptions, 'connection' | 'backend'>;

/** Stands where a mail server would. */
export class Inbox {
  readonly mails: unknown[] = [];
  readonly traces: unknown[] = [];
  readonly #events = new EventEmitter();

  add(mail: unknown): void {
    this.mails.push(mail);
    this.traces.push(trace.getStore());
    this.#events.emit('mail');
  }

  async has(count: number): Promise<unknown[]> {
    while (this.mails.length < count) await once(this.#events, 'mail');
    return this.mails;
  }
}

@EnableAsync()
@Component({ name: 'mail', deps: [Inbox] })
export class Mail {
  constructor(private readonly inbox: Inbox) {}

  @Async('queue')
  async send(to: unknown): Promise<string> {
    this.inbox.add(to);
    return 'sent';
  }
}

export interface Setup {
  outbox?: Partial<OutboxOptions>;
  executor?: Partial<BullMqTaskExecutorOptions>;
  classes?: Class[];
  hasWorker?: boolean;
  shutdownTimeoutMs?: number;
}

/** So long that whatever arrives in a test has not come by a later sweep. */
const NEVER_MS = 600_000;

/** An application that mails through the outbox. */
export async function startShop(
  transactions: TransactionManager,
  address: Address & { queue: string },
  setup: Setup = {},
) {
  const [logger, inbox] = [recordingLogger(), new Inbox()];
  const context = new ApplicationContext({ logger, shutdownTimeoutMs: setup.shutdownTimeoutMs })
    .register(Mail, ...(setup.classes ?? []))
    .registerBean({ provides: Inbox, useValue: inbox })
    .registerBean({ name: 'transactions', useFactory: () => transactions, provides: transactions.constructor as Class })
    .registerBean({
      name: 'queue',
      provides: TaskExecutor,
      useFactory: () => new BullMqTaskExecutor({ ...address, propagate: { trace }, ...setup.executor }),
    })
    .registerBean({
      name: 'outbox',
      deps: ['queue'],
      useFactory: (queue: TaskExecutor) =>
        new Outbox({ transactions, executors: [queue], sweepIntervalMs: NEVER_MS, ...setup.outbox }),
    });
  if (setup.hasWorker !== false) {
    context.registerBean({ name: 'worker', useFactory: () => new BullMqWorker({ ...address, concurrency: 1 }) });
  }
  await context.refresh();
  await context.whenIdle();
  const mail = context.getBean(Mail);
  return {
    context,
    logger,
    inbox,
    mail,
    backlog: async () => (await context.health({ timeoutMs: 20_000 })).parts.outbox!.details!,
    /** All that has been mailed once the relays are over. The one worker takes a last job after all the others. */
    async allMails() {
      await context.whenIdle();
      await mail.send('last');
      return inbox.mails.filter((each) => each !== 'last');
    },
    [Symbol.asyncDispose]: () => context.close(),
  };
}

/** For a state of the database, which sends no event. */
export async function until(holds: () => Promise<boolean>): Promise<void> {
  while (!(await holds())) await sleep(20);
}
