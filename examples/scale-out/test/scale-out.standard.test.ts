import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describeWithRedis } from '../../../test/support/redis.js';

let output = '';

beforeAll(async () => {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [
    join(__dirname, '../dist/main.js'),
    '--quick',
  ]);
  output = stdout + stderr;
});

const row = (place: string) => new RegExp(`^${place} +[\\d.]+ calls/s .* delay p99 [\\d.]+ ms +8 × 1229 primes$`, 'm');

test.each(['event loop', '2 threads'])('the service gives the right answers on: %s', (place) => {
  expect(output).toMatch(row(place));
});

describeWithRedis('with Redis', () => {
  test('the service gives the right answers on two worker processes, and nothing else is printed', () => {
    expect(output).toMatch(row('2 worker processes'));
    expect(output.trim().split('\n')).toHaveLength(3);
  });
});
