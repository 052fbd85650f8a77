// The orders service under more load than it can take, and then SIGTERM.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import autocannon from 'autocannon';

const main = join(import.meta.dirname, '../../examples/orders/dist/main.js');
const env = { ...process.env, SERVER_PORT: '0', MAIL_POOL_SIZE: '20', REPORT_CRON: '-' };
const server = spawn(process.execPath, ['--max-old-space-size=128', main, '--serve'], {
  env,
  stdio: ['ignore', 'pipe', 'inherit'],
});
process.on('exit', () => server.kill('SIGKILL'));

const lines = [];
const [greeting] = await once(
  createInterface(server.stdout).on('line', (line) => lines.push(line)),
  'line',
);
const { statusCodeStats, errors, latency } = await autocannon({
  url: `${/http:\/\/127\.0\.0\.1:\d+/.exec(greeting)[0]}/orders`,
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ email: 'customer@example.com', item: 'pear tree', quantity: 1 }),
  connections: 50,
  amount: 40_000,
  sampleInt: 50,
});

const mailed = () => lines.filter((line) => line.includes('mailed')).length;
const before = mailed();
server.kill('SIGTERM');
const [code] = await once(server, 'close');

const [accepted, refused] = [statusCodeStats[201].count, statusCodeStats[503].count];
console.log(
  `overload: ${accepted} accepted, ${refused} refused, p99 ${latency.p99} ms, ${mailed() - before} mails sent after SIGTERM`,
);
assert.deepEqual(
  { code, errors, answered: accepted + refused, mailed: mailed() },
  { code: 0, errors: 0, answered: 40_000, mailed: accepted },
);
assert.ok(mailed() > before && lines.at(-1).includes('disconnected'));
