import { join } from 'node:path';
import { ApplicationContext, Component } from '@espalier/core';
import { startProgram } from '../../../test/support/process.js';

test.each(['--no-warnings', '--disallow-code-generation-from-strings'])(
  'a prototype that is used often behaves as at first (%s)',
  async (flag) => {
    const program = startProgram([flag, join(__dirname, 'fixtures/shortcut.cjs')]);
    const expected = JSON.stringify([
      [false, true, false, false],
      ['default', true, true, true],
      ['BEAN_CREATION', ['root', 'branch', 'leaf'], 'broken'],
    ]);

    expect([await program.exited, program.lines]).toEqual([0, [expected, expected, 'CONTEXT_STATE']]);
  },
);

test('a post-processor still sees every instance of a prototype that is used often', async () => {
  @Component({ scope: 'prototype' })
  class Ticket {}
  class Counter {
    count = 0;
    postProcessAfterInitialization() {
      this.count++;
    }
  }
  await using context = await ApplicationContext.start([Ticket, Counter]);

  for (let round = 0; round < 100; round++) context.getBean(Ticket);

  expect(context.getBean(Counter).count).toBe(100);
});
