import { join } from 'node:path';
import { startProgram } from '../../../test/support/process.js';

test('on both paths the old code gets an aspect and @Async, and uses a class that has moved', async () => {
  const program = startProgram([join(__dirname, '../dist/main.js')]);

  expect(await program.exited).toBe(0);
  expect(program.lines).toEqual([
    'from tsyringe',
    '  the caller goes on',
    '  aspect: Mailer.send',
    '  shop@example.com mails "Welcome, customer"',
    'from inversify',
    '  the caller goes on',
    '  aspect: Invoices.print',
    '  invoice over 12 EUR',
  ]);
});
