import {
  type Advice,
  MethodValidationPostProcessor,
  PersistenceExceptionTranslationPostProcessor,
  proceedAndObserve,
  Validated,
} from '@espalier/aop';
import { Component, Repository } from '@espalier/core';
import { eq } from 'drizzle-orm';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pg-proxy';
import knex from 'knex';
import PLazy from 'p-lazy';
import { z } from 'zod';
import { describeWithPostgres, startPostgres } from '../../../test/support/postgres.js';
import { failureOf, turns } from '../../../test/support/index.js';
import { start } from './aspects-support.js';
import { proxyOf } from './support.js';

/** Calls a method that returns what `make` does, through after-advice and then `inner`. */
function observed<T>(make: () => T, ...inner: Advice[]) {
  const seen: unknown[] = [];
  const note = (_: unknown, outcome: unknown) => void seen.push(outcome);
  return { seen, result: proxyOf({ make }, { afterReturning: note, afterThrowing: note }, ...inner).make() };
}

describe('a lazy promise', () => {
  test('runs when it is awaited, and its one outcome is seen once', async () => {
    const work = jest.fn(() => 7);
    const { result, seen } = observed(() => PLazy.from(work));
    await turns();
    expect(work).not.toHaveBeenCalled();
    expect(result).toBeInstanceOf(PLazy);
    expect([await result, await result, seen]).toEqual([7, 7, [7]]);
  });

  test.each(['catch', 'finally'] as const)('shows its failure to advice before %s', async (member) => {
    const error = new Error('refused');
    const { result, seen } = observed(() => PLazy.reject(error));
    await Promise.allSettled([result[member](() => void seen.push(member))]);
    expect(seen).toEqual([error, member]);
  });

  test('may be frozen, and have nothing but `then`', async () => {
    // oxlint-disable-next-line unicorn/no-thenable
    const { result, seen } = observed(() => Object.freeze({ then: (give: (value: number) => void) => give(3) }));
    expect([await (result as unknown as PromiseLike<number>), seen]).toEqual([3, [3]]);
  });

  test('stays unrun behind before-advice that has to be waited for', async () => {
    const work = jest.fn(() => 7);
    const { result, seen } = observed(() => PLazy.from(work), { before: async () => {} }, { before: async () => {} });
    await turns();
    expect(work).not.toHaveBeenCalled();
    expect([await result, seen]).toEqual([7, [7]]);
  });

  test('stays unrun under around-advice that uses proceedAndObserve', async () => {
    const [work, afterReturning] = [jest.fn(() => 7), jest.fn()];
    const { result } = observed(() => PLazy.from(work), {
      invoke: (call) => proceedAndObserve(call, { afterReturning }),
    });
    await turns();
    expect(work).not.toHaveBeenCalled();
    await result;
    expect(afterReturning.mock.calls).toEqual([[expect.anything(), 7]]);
  });
});

describe('a promise', () => {
  test('is observed though nobody awaits it, also behind before-advice that has to be waited for', async () => {
    const calls = [observed(async () => 1), observed(() => Promise.resolve(2), { before: async () => {} })];
    await turns();
    expect(calls.map(({ seen }) => seen)).toEqual([[1], [2]]);
  });

  test('keeps the members that were put on it', async () => {
    const abort = jest.fn();
    const { result, seen } = observed(() => Object.assign(Promise.resolve(1), { abort }));
    result.abort();
    await turns();
    expect([abort.mock.calls.length, seen, await result]).toEqual([1, [1], 1]);
  });

  test('of a subclass keeps members that use #private fields', async () => {
    class Reply extends Promise<string> {
      #status = 200;
      status() {
        return this.#status;
      }
    }
    const { result } = observed(() => new Reply((resolve) => resolve('ok')));
    expect([result.status(), await result]).toEqual([200, 'ok']);
  });
});

test('a drizzle query is sent once it is complete, by await or by execute()', async () => {
  const users = pgTable('users', { id: integer() });
  const sent: string[] = [];
  const db = drizzle(async (sql) => (sent.push(sql), { rows: [] }));
  const [first, second] = [observed(() => db.delete(users)), observed(() => db.delete(users))];
  await turns();
  expect(sent).toEqual([]);
  await first.result.where(eq(users.id, 1));
  await second.result.where(eq(users.id, 2)).execute();
  expect(sent).toEqual(Array(2).fill('delete from "users" where "users"."id" = $1'));
  expect([first.seen, second.seen]).toEqual([[[]], [[]]]);
});

describeWithPostgres('a knex query', () => {
  let server: Awaited<ReturnType<typeof startPostgres>>;
  let db: knex.Knex;

  beforeAll(async () => {
    server = await startPostgres();
    db = knex({ client: 'pg', connection: server.connection });
    await db.raw('create table users (id int primary key); insert into users values (1), (2), (3)');
  });

  afterAll(async () => {
    await db.destroy();
    server[Symbol.dispose]();
  });

  @Repository()
  class Users {
    remove() {
      return db('users').del();
    }

    @Validated({ result: z.array(z.object({ id: z.number().max(2) })) })
    all() {
      return db('users').orderBy('id');
    }
  }

  @Component()
  class Translator {
    translateExceptionIfPossible(error: { code?: string }) {
      return error.code === '42703' ? new Error('no such column') : undefined;
    }
  }

  async function repository() {
    const processors = [PersistenceExceptionTranslationPostProcessor, MethodValidationPostProcessor];
    return (await start(...processors, Translator, Users)).context.getBean(Users);
  }

  test('gets its WHERE under exception translation', async () => {
    expect(await (await repository()).remove().where('id', 1)).toBe(1);
    expect(await db('users').orderBy('id').pluck('id')).toEqual([2, 3]);
  });

  test('has its error translated, also in a clone', async () => {
    const query = (await repository()).remove().clone().where('age', 1);
    expect((await failureOf(query)).message).toBe('no such column');
  });

  test('has its rows validated as the caller narrowed them', async () => {
    const users = await repository();
    expect(await users.all().where('id', 2)).toEqual([{ id: 2 }]);
    expect((await failureOf(users.all())).code).toBe('METHOD_VALIDATION');
  });

  test('serves as a subquery', async () => {
    const ids = (await repository()).all().select('id').where('id', 3);
    expect(await db('users').whereIn('id', ids)).toEqual([{ id: 3 }]);
  });
});
