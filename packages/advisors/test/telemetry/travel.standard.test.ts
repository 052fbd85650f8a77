import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Traced } from '@espalier/advisors/telemetry';
import {
  EnableTransactions,
  Outbox,
  pgAdapter,
  Transactional,
  TransactionManager,
} from '@espalier/advisors/transactions';
import type { TaskExecutor } from '@espalier/async';
import { BullMqTaskExecutor } from '@espalier/async/bullmq';
import { ThreadPoolTaskExecutor } from '@espalier/async/threads';
import { type ApplicationContext, Component } from '@espalier/core';
import { SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { Pool } from 'pg';
import { describeWithPostgres, startPostgres } from '../../../../test/support/postgres.js';
import { startProgram } from '../../../../test/support/process.js';
import { describeWithRedis, RedisServer } from '../../../../test/support/redis.js';
import { pathsOf, type Sdk, type SpanRecord, startSdk, within } from './support.js';

interface Mail {
  send(to: string): Promise<string>;
  spans(): Promise<SpanRecord[]>;
}

const { createApp } = require('./fixtures/app.cjs') as {
  createApp: (sdk: Sdk, makeExecutor: () => TaskExecutor) => ApplicationContext;
};

let sdk: Sdk;
beforeEach(() => void (sdk = startSdk()));
afterEach(() => sdk.stop());

/** The spans of both sides, without those of the call that fetches them. */
async function allSpans(context: ApplicationContext): Promise<SpanRecord[]> {
  await context.whenIdle();
  return [...sdk.spans(), ...(await context.getBean<Mail>('mail').spans())];
}

async function startWorker() {
  const redis = await RedisServer.start();
  const address = { queue: 'mail', connection: redis.connection };
  const worker = startProgram([join(__dirname, 'fixtures/worker.cjs')], { ADDRESS: JSON.stringify(address) });
  return {
    executor: new BullMqTaskExecutor(address),
    async [Symbol.asyncDispose]() {
      worker.child.kill('SIGKILL');
      await worker.exited;
      await redis.dispose();
    },
  };
}

test('a trace runs through a thread, and both sides record a failure', async () => {
  const worker = join(__dirname, 'fixtures/thread.cjs');
  await using context = createApp(sdk, () => new ThreadPoolTaskExecutor({ worker, maxPoolSize: 1 }));
  await context.refresh();
  await expect(within('request', () => context.getBean<Mail>('mail').send('nobody'))).rejects.toThrow('No such');

  const spans = await allSpans(context);
  expect(pathsOf(spans)).toEqual([
    'request',
    'request > send far',
    'request > send far > process far',
    'request > send far > process far > Smtp.deliver',
  ]);
  const failed = spans.filter(({ status }) => status.code === SpanStatusCode.ERROR);
  expect(failed.map(({ name }) => name)).toEqual(['send far', 'Smtp.deliver', 'process far']);
}, 30_000);

describeWithRedis('a worker process', () => {
  test('continues the trace of a stored job, and runs a job whose headers are damaged', async () => {
    await using worker = await startWorker();
    await using context = createApp(sdk, () => worker.executor);
    await context.refresh();
    const job = JSON.parse(readFileSync(join(__dirname, '../fixtures/stored/traced-job-v1.json'), 'utf8')) as object;
    await worker.executor.addJob('traced', job);
    for (const [index, headers] of [7, { traceparent: 7 }, { traceparent: 'junk' }].entries()) {
      await worker.executor.addJob(`damaged-${index}`, { ...job, context: { 'espalier.headers': headers } });
    }

    const [traced, ...damaged] = (await allSpans(context)).filter(({ kind }) => kind === SpanKind.CONSUMER);
    expect(traced).toMatchObject({ traceId: '0af7651916cd43dd8448eb211c80319c', parent: 'b7ad6b7169203331' });
    expect(damaged.map(({ parent, status }) => [parent, status.code])).toEqual(
      Array.from({ length: 3 }, () => [undefined, SpanStatusCode.UNSET]),
    );
  }, 30_000);

  describeWithPostgres('behind the outbox', () => {
    test('is in one trace with the HTTP request and its transaction', async () => {
      using database = await startPostgres();
      await using worker = await startWorker();
      const pool = new Pool(database.connection);
      await using _pool = { [Symbol.asyncDispose]: () => pool.end() };
      await pool.query(`CREATE TABLE users (email text); ${Outbox.tableSql()}`);
      await pool.query(`
        CREATE TABLE relayed (data text);
        CREATE RULE keep AS ON DELETE TO espalier_outbox DO ALSO INSERT INTO relayed VALUES (OLD.data)`);
      const transactions = new TransactionManager(pgAdapter(pool));

      @Component({ deps: ['mail'] })
      @EnableTransactions()
      class Signups {
        constructor(private readonly mail: Mail) {}

        @Traced()
        @Transactional()
        async add(email: string): Promise<void> {
          await transactions.client.query('INSERT INTO users VALUES ($1)', [email]);
          void this.mail.send(email);
        }
      }
      await using context = createApp(sdk, () => worker.executor)
        .register(Signups)
        .registerBean({ provides: TransactionManager, useValue: transactions })
        .registerBean({ deps: ['far'], useFactory: () => new Outbox({ transactions, executors: [worker.executor] }) });
      await context.refresh();
      await using server = createServer((_, response) => {
        void within('POST /users', () => context.getBean(Signups).add('ada@example.com')).then(() => response.end());
      }).listen(0, '127.0.0.1');
      await once(server, 'listening');
      const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/users`;
      expect((await fetch(url, { method: 'POST' })).status).toBe(200);

      const spans = await allSpans(context);
      expect(pathsOf(spans)).toEqual([
        'POST /users',
        'POST /users > Signups.add',
        'POST /users > Signups.add > send mail',
        'POST /users > Signups.add > send mail > process mail',
        'POST /users > Signups.add > send mail > process mail > Smtp.deliver',
      ]);
      const [producer, consumer] = [SpanKind.PRODUCER, SpanKind.CONSUMER].map((wanted) =>
        spans.find(({ kind }) => kind === wanted),
      );
      const attributesOf = (operation: string) => ({
        'code.function.name': 'Mail.send',
        'espalier.executor.name': 'far',
        'messaging.system': 'bullmq',
        'messaging.destination.name': 'mail',
        'messaging.message.id': consumer!.attributes['messaging.message.id'] ?? 'missing',
        'messaging.operation.name': operation,
        'messaging.operation.type': operation,
      });
      expect([producer!.attributes, consumer!.attributes]).toEqual([attributesOf('send'), attributesOf('process')]);
      expect(consumer!.links).toEqual([producer!.spanId]);
      expect((await pool.query('SELECT data FROM relayed')).rows).toEqual([
        { data: expect.stringContaining(`00-${producer!.traceId}-${producer!.spanId}-01`) },
      ]);
      expect(JSON.stringify(spans)).not.toMatch(/ada@|delivered/);
    }, 60_000);
  });
});

test('without @opentelemetry/api, the import names the install command', async () => {
  const [own, folder] = [join(__dirname, '../..'), mkdtempSync(join(tmpdir(), 'espalier-'))];
  try {
    cpSync(join(own, 'dist/cjs'), folder, { recursive: true });
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(realpathSync(join(own, 'node_modules/@espalier')), join(folder, 'node_modules/@espalier'));
    const program = startProgram([join(folder, 'telemetry/index.js')], { NODE_PATH: '' });
    expect(await program.exited).toBe(1);
    expect(program.lines.join('\n')).toMatch(/Install it with: npm install @opentelemetry\/api[^]*MISSING_PEER/);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
