import { AsyncResource } from 'node:async_hooks';
import { holdScopes } from '@espalier/core';
import { Pool } from 'pg';
import { deferred } from '../../../../test/support/index.js';
import { describeWithPostgres, startPostgres } from '../../../../test/support/postgres.js';
import { Call } from './call.js';
import { start } from './support.js';

describeWithPostgres("pg's callbacks", () => {
  let postgres: Awaited<ReturnType<typeof startPostgres>>;
  let pool: Pool;
  beforeAll(async () => void (postgres = await startPostgres()));
  afterAll(() => postgres[Symbol.dispose]());
  beforeEach(() => void (pool = new Pool({ ...postgres.connection, max: 1 })));
  afterEach(() => pool.end());

  /** Whose bean a query's callback gets, on a connection that another request opened. */
  async function ownerSeenBy(query: (callback: () => void) => unknown, { isOpenerRunning = true } = {}) {
    const context = await start([Call]);
    const [connected, finished] = [deferred<Call>(), deferred()];
    const opening = context.runInScope('request', async () => {
      await pool.query('select 1');
      connected.resolve(context.getBean(Call));
      if (isOpenerRunning) await finished.promise;
    });
    const opener = await connected.promise;
    if (!isOpenerRunning) await opening;
    try {
      return await context.runInScope('request', async () => {
        const seen = await new Promise((resolve) => query(() => resolve((async () => context.getBean(Call))())));
        return seen === opener ? 'opener' : seen === context.getBean(Call) && 'caller';
      });
    } finally {
      finished.resolve();
      await opening;
    }
  }

  test('run in the request that opened the connection', async () => {
    expect(await ownerSeenBy((callback) => pool.query('select 1', callback))).toBe('opener');
  });

  test('find no request once the one that opened the connection has ended', async () => {
    const seen = ownerSeenBy((callback) => pool.query('select 1', callback), { isOpenerRunning: false });
    await expect(seen).rejects.toThrow(/request/);
  });

  test("run in the caller's request when bound", async () => {
    expect(await ownerSeenBy((callback) => pool.query('select 1', AsyncResource.bind(callback)))).toBe('caller');
  });

  test('are not needed with promises, which keep the request', async () => {
    expect(await ownerSeenBy((callback) => pool.query('select 1').then(callback))).toBe('caller');
  });

  test('may outlast a request that they hold', async () => {
    const context = await start([Call]);
    await pool.query('select 1');
    const seen = deferred<boolean>();
    const call = await context.runInScope('request', () => {
      const release = holdScopes();
      const callback = () => {
        seen.resolve(context.getBean(Call).isDestroyed);
        release();
      };
      pool.query('select 1', AsyncResource.bind(callback));
      return context.getBean(Call);
    });
    expect(await seen.promise).toBe(false);
    await call.ended.promise;
  });
});
