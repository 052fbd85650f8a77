import type { AsyncLocalStorage } from 'node:async_hooks';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TaskExecutor } from '@espalier/async';
import type { ApplicationContext } from '@espalier/core';
import { failureOf } from '../../../../test/support/index.js';

export interface Far {
  seen: unknown[][];
  attempts: number;
  throwBack(value: unknown): Promise<never>;
  passOn(): Promise<never>;
  crash(value: unknown): Promise<never>;
  echo(...values: unknown[]): Promise<unknown[]>;
  describeOptions(options: { size: number; signal: AbortSignal }): Promise<unknown[]>;
  whereAmI(): Promise<{ threadId: number; request: number; trace: unknown }>;
  nested(): Promise<number[]>;
  fail(): Promise<never>;
  untravelled(): Promise<unknown>;
  fromJson(json: string): Promise<unknown>;
  firstOfTickAndAwait(): Promise<string>;
  lastWords(): Promise<string>;
  die(): Promise<never>;
  untilAborted(channel: string, signal: AbortSignal): Promise<string>;
  spin(channel: string): Promise<never>;
  blockUntil(file: string, channel: string, signal: AbortSignal): Promise<void>;
  noteOnClose(file: string): Promise<void>;
  blockOnClose(): Promise<void>;
  announceClose(channel: string): Promise<void>;
  gate: () => Promise<void>;
  whenReleased(): Promise<string>;
  record(file: string, number: number): Promise<void>;
}

export const { start, trace } = require('./fixtures/application.cjs') as {
  trace: AsyncLocalStorage<unknown>;
  start(
    make: (propagate: { trace: AsyncLocalStorage<unknown> }) => TaskExecutor,
    options?: object,
  ): Promise<ApplicationContext>;
};

export const serviceOf = (context: ApplicationContext) => context.getBean<Far>('service');

export function scratchFile() {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-'));
  return { path: join(folder, 'file'), [Symbol.dispose]: () => rmSync(folder, { recursive: true }) };
}

/** What holds for every executor that sends its calls away. */
export function testsOfTravel(open: () => Promise<ApplicationContext>): void {
  test('values that JSON lacks survive both ways', async () => {
    await using context = await open();
    const values = [new Date(5), new Map([[1, new Set([2n])]]), Buffer.from('pear'), undefined, { $: NaN }];

    expect(await serviceOf(context).echo(...values)).toEqual(values);
  });

  test('a signal in an object of options cancels the call, and the far side gets one of its own', async () => {
    await using context = await open();
    const service = serviceOf(context);

    await expect(service.echo({ signal: AbortSignal.abort('too late') })).rejects.toBe('too late');
    expect(await service.describeOptions({ size: 2, signal: new AbortController().signal })).toEqual([2, false]);
  });

  test('symbol keys are dropped, and a subclass of Array arrives as an array', async () => {
    await using context = await open();
    class Path extends Array<string> {}

    const [fields, path] = await serviceOf(context).echo({ kept: 1, [Symbol('lost')]: 2 }, Path.of('a'));

    expect(Reflect.ownKeys(fields as object)).toEqual(['kept']);
    expect([path, (path as object).constructor.name]).toEqual([['a'], 'Array']);
  });

  test('an error keeps its name, message, stack, cause and fields', async () => {
    await using context = await open();

    const error = await failureOf(serviceOf(context).fail());

    expect(error).toMatchObject({
      name: 'TypeError',
      message: 'far away',
      cause: { message: 'root' },
      at: new Date(5),
    });
    expect(error.stack).toContain('application.cjs');
  });

  test('whatever is thrown comes back', async () => {
    await using context = await open();

    for (const thrown of [
      'text',
      null,
      undefined,
      { message: undefined },
      { message: {} },
      { message: '' },
      'cut \ud83c',
    ]) {
      await expect(serviceOf(context).throwBack(thrown)).rejects.toEqual(thrown);
    }
  });

  test('a value that cannot travel is refused, with the method and the position', async () => {
    await using context = await open();
    const far = serviceOf(context);

    await expect(far.echo(1, { run() {} })).rejects.toThrow('Far.echo: argument 2.run is a function');
    await expect(far.untravelled()).rejects.toThrow('The result of Far.untravelled is a function');
    await expect(context.getBean<TaskExecutor>('far').submit(() => 1)).rejects.toThrow(
      'A function cannot leave its thread',
    );
  });

  test('each call has a fresh request scope, and the chosen context values of its own caller', async () => {
    await using context = await open();

    const places = await Promise.all(['a', 'b'].map((id) => trace.run(id, () => serviceOf(context).whereAmI())));

    expect(places.map((place) => place.trace)).toEqual(['a', 'b']);
    expect(new Set(places.map(({ threadId, request }) => `${threadId} ${request}`)).size).toBe(2);
  });
}
