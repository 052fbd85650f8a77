import { type MethodValidationError, MethodValidationPostProcessor, Validated } from '@espalier/aop';
import { ApplicationContext, type StandardSchema } from '@espalier/core';
import * as v from 'valibot';
import { z } from 'zod';
import { failureOf } from '../../../test/support/index.js';

const isFree = async (name: string) => name !== 'taken';

describe.each<[string, Record<'name' | 'user' | 'free', StandardSchema>]>([
  ['zod', { name: z.string().trim(), user: z.object({ age: z.number() }), free: z.string().refine(isFree) }],
  [
    'valibot',
    {
      name: v.pipe(v.string(), v.trim()),
      user: v.object({ age: v.number() }),
      free: v.pipeAsync(v.string(), v.checkAsync(isFree)),
    },
  ],
])('validation with %s', (_, { name, user, free }) => {
  class Users {
    calls = 0;
    @Validated({ args: [name, undefined, user] }) add(...args: unknown[]) {
      this.calls++;
      return args;
    }
    @Validated({ result: name }) echo(value: unknown) {
      return value;
    }
    @Validated({ args: [name], result: free }) async suggest(value: unknown) {
      this.calls++;
      return value;
    }
    @Validated({ args: [free] }) async claim(value: string) {
      return value;
    }
    @Validated({ args: [free] }) claimNow(_value: string) {}
    @Validated({ args: [name] }) async *spell(value: string) {
      yield* value;
    }
    @Validated({ result: free }) pass(value: unknown) {
      return value;
    }
  }

  let context: ApplicationContext;
  let users: Users;
  const pathsOf = async (work: Promise<unknown> | (() => unknown)) =>
    (await failureOf<MethodValidationError>(work)).issues.map(({ path }) => path);

  beforeEach(async () => {
    context = new ApplicationContext().register(MethodValidationPostProcessor, Users);
    await context.refresh();
    users = context.getBean(Users);
  });
  afterEach(() => context.close());

  test('passes on what the schemas put out, and unchecked arguments as they are', () => {
    expect(users.add(' ann ', ' x ', { age: 3 }, 4)).toEqual(['ann', ' x ', { age: 3 }, 4]);
    expect(users.echo(' ann ')).toBe('ann');
  });

  test('leaves an async generator something to iterate', async () => {
    const letters: string[] = [];
    for await (const letter of users.spell(' ab ')) letters.push(letter);
    expect(letters).toEqual(['a', 'b']);
  });

  test('reports every bad argument, and does not run the method', async () => {
    const add = () => users.add(1, 2, { age: 'old' });
    expect(add).toThrow(/^Users.add failed validation.\n {3}argument 1: .+\n {3}argument 3, age: .+$/);
    expect(await pathsOf(add)).toEqual([[0], [2, 'age']]);
    expect(users.calls).toBe(0);
  });

  test('checks a result, or what its promise gives', async () => {
    expect(await pathsOf(() => users.echo(1))).toEqual([['result']]);
    expect(await pathsOf(users.suggest('taken'))).toEqual([['result']]);
    expect(await pathsOf(users.pass(Promise.resolve('taken')) as Promise<unknown>)).toEqual([['result']]);
  });

  test('starts an async method at once, and has it reject and not throw', async () => {
    const suggestion = users.suggest(' ann ');
    expect(users.calls).toBe(1);
    expect(await suggestion).toBe('ann');
    expect(await pathsOf(users.suggest(1))).toEqual([[0]]);
  });

  test('waits for an async schema', async () => {
    expect(await users.claim('ann')).toBe('ann');
    expect(await pathsOf(users.claim('taken'))).toEqual([[0]]);
  });

  test('never turns a synchronous method into one that returns a promise', () => {
    expect(() => users.claimNow('ann')).toThrow(/Users.claimNow .* Declare the method async/);
    expect(() => users.pass('ann')).toThrow(/Users.pass .* Declare the method async/);
  });
});

test.each([
  [undefined, 'takes { args'],
  [z.string(), 'takes { args'],
  [{ arguments: [] }, 'takes { args'],
  [{ args: z.string() }, 'as an array'],
  [{ args: [z.string(), z.string] }, 'for argument 2'],
  [{ result: undefined }, 'for the result'],
  [{ result: String }, 'for the result'],
])('@Validated refuses what is not a schema where it is written (%#)', (options, reason) => {
  expect(() => Validated(options as never)).toThrow(reason);
});
