import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describeWithPostgres, startPostgres } from './support/postgres.js';
import { startProgram } from './support/process.js';
import { describeWithRedis, RedisServer } from './support/redis.js';

const DIST = join(__dirname, '../examples/orders/dist');
const MAIN = join(DIST, 'main.js');
/** Spares V8 from optimising PGlite's WebAssembly, which is half the work of so short a run. */
const QUICK = '--liftoff-only';
const ISOLATED = { ESPALIER_PROFILES_ACTIVE: 'default', SERVER_PORT: '0', REPORT_CRON: '-' };
const EVERY_SECOND = { REPORT_CRON: '* * * * * *' };

const run = (program: string, args: string[], env = {}) =>
  promisify(execFile)(program, args, { env: { ...process.env, ...ISOLATED, ...env } });

interface Line {
  level: number;
  msg: string;
  requestId?: string;
}

/** Processes of the service, with one log. Output that is not pino's counts as an error. */
class Replicas {
  readonly #programs;

  readonly #servers: number;

  constructor(profiles: string[], env: Record<string, string>) {
    this.#servers = profiles.filter((each) => !each.includes('worker')).length;
    this.#programs = profiles.map((ESPALIER_PROFILES_ACTIVE) =>
      startProgram([QUICK, MAIN, '--serve'], { ...ISOLATED, ...env, ESPALIER_PROFILES_ACTIVE }),
    );
  }

  logged(pattern: RegExp): Line[] {
    return this.#programs
      .flatMap(({ lines }) => lines)
      .map((line) => (line.startsWith('{') ? (JSON.parse(line) as Line) : { level: 50, msg: line }))
      .filter(({ msg }) => pattern.test(msg));
  }

  async waitFor(count: number, pattern: RegExp): Promise<Line[]> {
    while (this.logged(pattern).length < count) {
      const done = new AbortController();
      await Promise.race(
        this.#programs.flatMap(({ child, lines, exited }) => [
          once(child.stdout, 'data', done),
          exited.then(() => Promise.reject(new Error(`It exited before logging ${pattern}:\n${lines.join('\n')}`))),
        ]),
      ).finally(() => done.abort());
    }
    return this.logged(pattern);
  }

  async urls(): Promise<string[]> {
    const greetings = await this.waitFor(this.#servers, /^listening on/);
    return greetings.map(({ msg }) => msg.replace('listening on ', ''));
  }

  terminate(): Promise<(number | string)[]> {
    for (const { child } of this.#programs) child.kill('SIGTERM');
    return Promise.all(this.#programs.map(({ exited }) => exited));
  }

  [Symbol.dispose](): void {
    for (const { child } of this.#programs) child.kill('SIGKILL');
  }
}

async function order(url: string, name: string, item: string, quantity = 1): Promise<number> {
  const response = await fetch(`${url}/orders`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-request-id': name },
    body: JSON.stringify({ email: `${name}@example.com`, item, quantity }),
  });
  await response.text();
  return response.status;
}

/** What holds under either profile. It ends the processes. */
async function expectToServe(replicas: Replicas): Promise<void> {
  const urls = await replicas.urls();
  for (const probe of urls.flatMap((url) => [`${url}/health/live`, `${url}/health/ready`])) {
    const response = await fetch(probe);
    expect([response.status, await response.json()]).toEqual([200, { status: 'up' }]);
  }

  // Two customers want the only quince.
  const baskets = { ann: 'quince', bob: 'quince', cy: 'pear tree', di: 'pear tree', ed: 'pear tree', flo: 'pear tree' };
  const statuses = await Promise.all(
    Object.entries(baskets).map(([name, item], index) => order(urls[index % urls.length]!, name, item)),
  );
  const committed = Object.keys(baskets).filter((_, index) => statuses[index] === 201);
  expect(statuses.toSorted((a, b) => a - b)).toEqual([201, 201, 201, 201, 201, 409]);
  expect(await order(urls[0]!, 'gus', 'pear tree', 0)).toBe(400);

  await replicas.waitFor(committed.length, /confirmed/);
  await replicas.waitFor(2, /Orders so far: 5/);
  const codes = await replicas.terminate();
  expect(new Set(codes)).toEqual(new Set([0]));

  const mails = replicas.logged(/confirmed/).map(({ requestId, msg }) => `${requestId}: ${msg.split(' ').at(-1)}`);
  expect(mails.toSorted()).toEqual(committed.map((name) => `${name}: ${name}@example.com`));
  expect(replicas.logged(/→|supplier/).filter(({ requestId }) => !requestId)).toEqual([]);
  expect(replicas.logged(/disconnected/)).toHaveLength(codes.length);
  expect(replicas.logged(/^/).filter(({ level }) => level > 30)).toEqual([]);
}

// Each start of PGlite takes seconds, so these overlap.
describe('on PGlite and the event loop', () => {
  test.concurrent('the service mails each committed order once, keeps its schedule, and ends on SIGTERM', async () => {
    using replicas = new Replicas(['default'], EVERY_SECOND);
    await expectToServe(replicas);
  });

  test.concurrent('the demo retries, caches, rolls back, and sends its mail before the gateway closes', async () => {
    const { stdout, stderr } = await run(process.execPath, [QUICK, MAIN]);

    expect(stderr).toBe('');
    expect(stdout.match(/req-\d +the supplier.*/g)?.map((line) => line.replace(/ +/, ' '))).toEqual([
      'req-2 the supplier is busy',
      'req-2 the supplier quoted for pear tree',
      'req-3 the supplier quoted for quince',
    ]);
    expect(
      stdout
        .match(/(?<=mail-[12] +mailed .* to )\w+/g)
        ?.toSorted()
        .join(' '),
    ).toBe('ann cy di ed flo sales');
    expect(stdout).toMatch(/Closing with[^]*mailed[^]*mail gateway disconnected\n$/);
  });

  test.concurrent('the test that comes with the service passes', async () => {
    const { stdout } = await run(process.execPath, [QUICK, '--test-reporter=tap', join(DIST, 'checkout.test.js')]);

    expect(stdout).toContain('# pass 1\n# fail 0');
  });

  test.concurrent('a flag writes the report', async () => {
    const file = join(mkdtempSync(join(tmpdir(), 'espalier-')), 'report.html');
    await run(process.execPath, [QUICK, MAIN, '--report', file]);

    expect(readFileSync(file, 'utf8')).toMatch(/^<!doctype html>[^]*"name":"checkout"/);
    rmSync(dirname(file), { recursive: true });
  });

  test.concurrent('the manual shows a part of the diagram that the service generates', async () => {
    const { stdout } = await run(process.execPath, [QUICK, MAIN, '--diagram']);
    const manual = readFileSync(join(__dirname, '../docs/guides/report.md'), 'utf8');
    const shown = /```mermaid\n([^`]+)\n```/.exec(manual)![1]!.split('\n');

    expect(stdout.split('\n')).toEqual(expect.arrayContaining(shown));
  });
});

describe('under the profile cluster', () => {
  test('the service does not start without the addresses of its servers', async () => {
    const env = { ESPALIER_PROFILES_ACTIVE: 'cluster', DATABASE_URL: undefined, REDIS_URL: undefined };

    await expect(run(process.execPath, [MAIN, '--serve'], env)).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/WiringError[^]*database\.url[^]*redis\.url/),
    });
  });

  describeWithPostgres('on PostgreSQL', () => {
    describeWithRedis('and Redis', () => {
      test('two web replicas and a worker mail each committed order once, run each tick once, and end on SIGTERM', async () => {
        using postgres = await startPostgres();
        const redis = await RedisServer.start();
        await using _ = { [Symbol.asyncDispose]: () => redis.dispose() };
        const { user, host, port, database } = postgres.connection;
        const REDIS_URL = `redis://${redis.connection.host}:${redis.connection.port}`;
        using replicas = new Replicas(['cluster,web', 'cluster,web', 'cluster,worker'], {
          ...EVERY_SECOND,
          DATABASE_URL: `postgres://${user}@${host}:${port}/${database}`,
          REDIS_URL,
        });

        await expectToServe(replicas);

        const DATABASE_URL = `postgres://${user}@${host}:${port}/${database}`;
        const count = async () => (await run('psql', [DATABASE_URL, '-Atc', 'SELECT count(*) FROM orders'])).stdout;
        const env = { ESPALIER_PROFILES_ACTIVE: 'cluster,web', DATABASE_URL, REDIS_URL };
        const own = await run(process.execPath, ['--test-reporter=tap', join(DIST, 'checkout.test.js')], env);
        expect([own.stdout, await count()]).toEqual([expect.stringContaining('# pass 1\n# fail 0'), '5\n']);

        const { stdout } = await run('redis-cli', ['-u', REDIS_URL, 'zrange', 'bull:mail:completed', '0', '-1']);
        const ticks = new Set(stdout.match(/(?<=notifications\/report\/)\d+(?=\d{3}$)/gm));
        expect(replicas.logged(/Orders so far/)).toHaveLength(ticks.size);
        // Only a call that went through the outbox has a UUID for the id of its job.
        expect(stdout.match(/^[\da-f-]{36}$/gm)).toHaveLength(5);
      });
    });
  });
});
