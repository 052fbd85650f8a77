import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

test('every call is audited, a forbidden one uses up no allowance, and nothing warns', async () => {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [join(__dirname, '../dist/main.js')]);
  expect(stdout.trimEnd().split('\n')).toEqual([
    'ada: Bank.withdraw(10) gave 90',
    'bob: Bank.withdraw(10) failed with Error: only a teller may do that',
    'ada: Bank.withdraw(10) gave 80',
    'ada: Bank.withdraw(10) failed with Error: only 2 calls a minute',
  ]);
  expect(stderr).toBe('');
});
