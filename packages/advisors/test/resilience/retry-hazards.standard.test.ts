import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import {
  EnableResilientMethods,
  Retryable,
  type RetryableOptions,
  type RetryEvent,
} from '@espalier/advisors/resilience';
import { ApplicationContext } from '@espalier/core';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { recordingLogger } from '../../../../test/support/index.js';

/** Calls a method that does `work` and then fails, and tells how often it ran and what the waits were. */
async function attempt(argument: unknown, work: () => unknown, options: RetryableOptions = { delay: 0 }) {
  let attempts = 0;
  @EnableResilientMethods()
  class Client {
    @Retryable(options)
    async send(_argument: unknown) {
      attempts++;
      await work();
      throw new Error('503');
    }
  }
  const [logger, delays] = [recordingLogger(), [] as unknown[]];
  const note = (event: unknown) => delays.push((event as RetryEvent).delayMs);
  await using context = await ApplicationContext.start([Client], { logger });
  subscribe('espalier:retry:wait', note);
  const error = await context.getBean(Client).send(argument).catch(String);
  unsubscribe('espalier:retry:wait', note);
  return { attempts, error, delays, logger };
}

describe.each<[string, () => [argument: unknown, read: () => unknown]]>([
  ['a stream', (body = Readable.from('data')) => [body, () => text(body)]],
  ['a stream in a list of files', (body = Readable.from('data')) => [{ files: [{ body }] }, () => text(body)]],
  ['a web stream', (body = new Blob(['data']).stream()) => [body, () => text(body)]],
  ['a Response', (response = new Response('data')) => [response, () => response.text()]],
])('a call with %s', (_, open) => {
  test('is not repeated once it has begun to read', async () => {
    expect(await attempt(...open())).toMatchObject({ attempts: 1, error: 'Error: 503' });
  });

  test('is repeated as long as it has not', async () => {
    expect((await attempt(open()[0], () => {})).attempts).toBe(4);
  });
});

test('a stream that was read before the call, as a parsed request is, does not prevent a retry', async () => {
  const request = Readable.from('data');
  await text(request);
  expect((await attempt(request, () => {})).attempts).toBe(4);
});

test('a call that is cancelled through { signal } is not repeated', async () => {
  const controller = new AbortController();
  const outcome = await attempt({ signal: controller.signal }, () => controller.abort('cancelled'));
  expect(outcome).toMatchObject({ attempts: 1, error: 'cancelled' });
});

test('a function sets each wait within maxDelay, and the default holds where it has no answer', async () => {
  const answers = [() => 2, () => undefined, () => NaN, () => 1e9, () => JSON.parse('{') as number];
  const delay = (_: unknown, number: number) => answers[number - 1]!();
  const { delays, logger } = await attempt(0, () => {}, { delay, maxDelay: 5, maxRetries: 5 });
  expect([delays, logger.errors.length]).toEqual([[2, 5, 5, 5, 5], 1]);
});
