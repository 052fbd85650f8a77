import { decodeValue, type Encoded, encodeValue } from '@espalier/core';
import { Redis } from 'ioredis';
import { Client } from 'pg';
import { z } from 'zod';
import { failureOf } from '../../../../test/support/index.js';
import { describeWithPostgres, startPostgres } from '../../../../test/support/postgres.js';
import { describeWithRedis, freePort, RedisServer } from '../../../../test/support/redis.js';

const copy = <T>(value: T) => decodeValue(JSON.parse(JSON.stringify(encodeValue(value))) as Encoded) as T;

test('an error keeps its class name, its built-in class and the values of its getters, over several hops', () => {
  class Busy extends TypeError {
    override name = 'Overloaded';
    #code = 'BUSY';
    get code() {
      return this.#code;
    }
    get broken() {
      throw new Error('not yet');
    }
    retry() {}
  }
  const error = copy(copy(new Busy('later')));

  expect(error).toBeInstanceOf(TypeError);
  expect([error.constructor.name, error.name, error.code, error.broken]).toEqual([
    'Busy',
    'Overloaded',
    'BUSY',
    '[not yet]',
  ]);
  expect([Object.keys(error), error.retry]).toEqual([[], undefined]);
});

test('an error keeps the parts of a field that can travel', () => {
  const response = { status: 503, headers: new Headers(), tries: [1, () => {}], self: {} };
  response.self = response;

  expect(copy(Object.assign(new Error(), { response })).response).toEqual({
    status: 503,
    headers: expect.stringContaining('[value.response.headers is an instance of'),
    tries: [1, '[value.response.tries[1] is a function, which cannot be serialized.]'],
    self: '[value.response.self is a circular reference, which cannot be serialized.]',
  });
});

test('what follows an error is refused as ever', () => {
  expect(() => encodeValue([new Error(), () => {}])).toThrow('value[1] is a function');
});

test('a dense graph in one field neither hangs nor costs the others', () => {
  const graph = Array.from({ length: 30 }, () => ({ peers: [] as object[] }));
  for (const node of graph) node.peers = graph.slice();

  expect(copy(Object.assign(new Error(), { graph, details: { id: 1 } })).details).toEqual({ id: 1 });
});

test('a refusal deep in a value still names the member', () => {
  let value: object = { culprit() {} };
  for (let depth = 0; depth < 20; depth++) value = { next: value };
  expect(() => encodeValue(value)).toThrow('next.culprit is a function');
});

test('a DOMException stays one', () => {
  const error = copy(AbortSignal.abort().reason as DOMException);
  expect(error).toBeInstanceOf(DOMException);
  expect([error.name, error.code, Object.keys(error)]).toEqual(['AbortError', 20, []]);
});

test('a subclass of AggregateError keeps its errors and their classes', () => {
  class Batch extends AggregateError {}
  class Item extends Error {}
  const error = copy(new Batch([new Item('one')]));
  expect(error).toBeInstanceOf(AggregateError);
  expect([error.constructor.name, error.errors[0].constructor.name]).toEqual(['Batch', 'Item']);
});

test("fetch's error keeps the reason in its cause", async () => {
  const port = await freePort();
  const error = copy(await failureOf(fetch(`http://127.0.0.1:${port}`)));
  expect(error).toBeInstanceOf(TypeError);
  expect(error.cause).toMatchObject({ code: 'ECONNREFUSED', port });
});

test("zod's error keeps its issues", () => {
  const original = z.object({ age: z.number() }).safeParse({}).error!;
  const error = copy(original);
  expect([error.constructor.name, error.message, error.issues]).toEqual([
    'ZodError',
    original.message,
    original.issues,
  ]);
  expect(error).not.toHaveProperty('_zod');
});

describeWithRedis('on Redis', () => {
  test("ioredis's error keeps its command", async () => {
    const server = await RedisServer.start();
    const client = new Redis(server.connection);
    const original = await failureOf(client.call('nonsense', 'a'));
    const error = copy(original);
    client.disconnect();
    await server.dispose();
    expect(error.constructor.name).toBe(original.constructor.name);
    expect(error).toMatchObject({ name: original.name, command: { name: 'nonsense', args: ['a'] } });
  });
});

describeWithPostgres('on PostgreSQL', () => {
  test("pg's error keeps its code and position", async () => {
    using server = await startPostgres();
    const client = new Client(server.connection);
    await client.connect();
    const error = copy(await failureOf(client.query('select * from nowhere')));
    await client.end();
    expect(error.constructor.name).toBe('DatabaseError');
    expect(error).toMatchObject({ code: '42P01', position: '15' });
  });
});
