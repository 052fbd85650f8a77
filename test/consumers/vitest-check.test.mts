import { afterEach, expect, test, vi } from 'vitest';
import { run } from './app.js';
import { start, Threaded } from './threaded.js';

afterEach(() => void vi.useRealTimers());

test.each(['useRealTimers', 'useFakeTimers'] as const)('the application runs after %s()', async (chooseTimers) => {
  vi[chooseTimers]();
  expect(await run()).toEqual(['placed', 'mailed to you by an aspect']);
});

test('a thread loads a TypeScript worker', async () => {
  await using context = await start();
  expect(await context.getBean(Threaded).where()).toBe('thread');
}, 60_000);
