import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

let output: { stdout: string; stderr: string };

beforeAll(async () => {
  output = await promisify(execFile)(process.execPath, [join(__dirname, '../dist/main.js')]);
});

/** The lines under a heading, each as `slot: message`. */
function section(mode: string, heading: string): string[] {
  const run = output.stdout.split('=== mode: ').find((text) => text.startsWith(mode))!;
  const [, ...lines] = run
    .split('\n\n')
    .find((text) => text.startsWith(heading))!
    .split('\n');
  return lines.map((line) => line.trim().replace(/ +/, ': '));
}

const OVERDRAFT = expect.stringMatching(/^main: failed: .*no_overdraft/);

test('the only warning is of the call through `this` that the demo makes on purpose', () => {
  expect(output.stderr).toMatch(/^\[espalier\] @Transactional Bank\.save is called through `this`.*\n.*\n$/);
});

describe.each(['proxy', 'weave'])('in %s mode', (mode) => {
  test('a method that succeeds commits, and one that fails rolls back', () => {
    const balances = 'main: balances: current 70, savings 30';
    expect(section(mode, 'Commit')).toEqual(['main: begin Bank.save', 'main: commit Bank.save', balances]);
    expect(section(mode, 'Rollback')).toEqual([
      'main: begin Bank.save',
      'main: rollback Bank.save',
      OVERDRAFT,
      balances,
    ]);
  });

  test('a nested call can fail alone', () => {
    expect(section(mode, 'Nesting: the inner').slice(-4)).toEqual([
      'main: rollback to savepoint Bank.save',
      'main: skipped 500',
      'main: commit SavingsPlan.saveWhatFits',
      'main: balances: current 60, savings 40',
    ]);
  });

  test('an outer rollback undoes a nested call that succeeded', () => {
    const lines = section(mode, 'Nesting: the outer');
    expect(lines).toContain('main: release Bank.save');
    expect(lines.slice(-2)).toEqual([OVERDRAFT, 'main: balances: current 60, savings 40']);
  });

  test("an @Async call has its own transaction, which survives the caller's rollback", () => {
    expect(section(mode, '@Async')).toEqual(
      expect.arrayContaining([
        'main: rollback SavingsPlan.saveAudited',
        'pool-1: commit Audit.record',
        'main: balances: current 60, savings 40',
        'main: audit: asked to save 500',
      ]),
    );
  });

  test('the executor is outermost, then the cache, the retry with its backoff, and the transaction', () => {
    expect(section(mode, 'Order')).toEqual([
      'pool-1: cache miss Rates.rateOf ["EUR"]',
      'pool-1: begin Rates.rateOf',
      'pool-1: rollback Rates.rateOf',
      'pool-1: attempt 1 of 3 failed (Error: the feed is down), waiting 10 ms',
      'pool-1: begin Rates.rateOf',
      'pool-1: rollback Rates.rateOf',
      'pool-1: attempt 2 of 3 failed (Error: the feed is down), waiting 20 ms',
      'pool-1: begin Rates.rateOf',
      'pool-1: commit Rates.rateOf',
      'main: rate: 1.25',
      'pool-1: cache hit Rates.rateOf ["EUR"]',
      'main: rate: 1.25',
      'main: lookups stored: 1',
    ]);
  });
});

test('a call through `this` skips the proxy, so half of a failed transfer stays', () => {
  expect(section('proxy', 'A call through')).toEqual([OVERDRAFT, 'main: balances: current 60, savings 540']);
});

test('a woven call through `this` rolls back', () => {
  expect(section('weave', 'A call through')).toEqual([
    'main: begin Bank.save',
    'main: rollback Bank.save',
    OVERDRAFT,
    'main: balances: current 60, savings 40',
  ]);
});
