import { once } from 'node:events';
import { join } from 'node:path';
import { startProgram } from '../../../test/support/process.js';

test('a Nest provider gets an aspect, @Async and a bean, and SIGTERM lets its mail go out first', async () => {
  const program = startProgram([join(__dirname, '../dist/from-nest.js')], { PORT: '0' });
  try {
    const greeting = String(await Promise.race([once(program.child.stdout, 'data'), program.exited]));
    expect(greeting).toMatch(/^try: curl -X POST http:\/\/127\.0\.0\.1:\d+\/users\/ann\n$/);
    const response = await fetch(greeting.trim().split(' ').at(-1)!, { method: 'POST' });
    expect(await response.text()).toBe('ann has joined');
  } finally {
    program.child.kill('SIGTERM');
  }

  expect(await program.exited).toBe('SIGTERM');
  expect(program.lines.slice(1)).toEqual([
    '  aspect: Mailer.send',
    '  mailed "Welcome, ann"',
    '  the mailer disconnects',
  ]);
});
