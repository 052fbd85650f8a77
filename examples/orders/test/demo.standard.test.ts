import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';

const MAIN = join(__dirname, '../dist/main.js');

test('the demo closes with mail queued, and all of it goes out before the gateway disconnects', async () => {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [MAIN]);
  const lines = stdout.trim().split('\n');
  const positions = (pattern: RegExp) => lines.flatMap((line, index) => (pattern.test(line) ? [index] : []));

  expect(stderr).toBe('');
  expect(positions(/main +POST \/orders → 201/)).toHaveLength(7);
  expect(positions(/main +Orders\.place took/)).toHaveLength(7);
  expect(positions(/invoicing-1 +Invoices\.render took/)).toHaveLength(1);
  expect(stdout).toContain('GET /orders/1/invoice → 200, Invoice 1: 2 × pear tree');
  expect(positions(/handler: Confirmations\.send failed: no mailbox for nobody@example\.invalid/)).toHaveLength(1);

  const mailed = positions(/mail-[12] +mailed "Order \d confirmed \(req-\w+\)"/);
  const [closing] = positions(/closing with 2 mails under way and [1-5] queued/);
  const [disconnected] = positions(/mail gateway disconnected/);
  expect(mailed).toHaveLength(6);
  expect(new Set(stdout.match(/req-\w+/g)).size).toBe(6);
  expect(closing).toBeLessThan(mailed.at(-1)!);
  expect(disconnected).toBeGreaterThan(mailed.at(-1)!);
  expect(lines.at(-1)).toContain('closed: 6 mails sent, 1 failed, 0 refused');
});

test('with --serve it stays up until it is told to stop', async () => {
  const server = spawn(process.execPath, [MAIN, '--serve'], { env: { ...process.env, SERVER_PORT: '0' } });
  try {
    const [greeting] = (await once(createInterface(server.stdout), 'line')) as [string];
    const url = /http:\S+/.exec(greeting)![0];

    const refused = await fetch(`${url}/orders`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{}',
    });
    const missing = await fetch(`${url}/orders/9/invoice`);
    expect([refused.status, missing.status]).toEqual([400, 404]);
  } finally {
    server.kill('SIGTERM');
  }
  expect(await once(server, 'exit')).toEqual([0, null]);
});

test('the manual shows the diagram that the service generates', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [MAIN, '--diagram']);

  expect(stdout).toContain('render: @Async, @Timed on invoicing');
  expect(readFileSync(join(__dirname, '../../../docs/container.md'), 'utf8')).toContain(
    '```mermaid\n' + stdout + '```',
  );
});
