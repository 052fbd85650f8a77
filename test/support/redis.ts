import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const isInstalled = spawnSync('redis-server', ['--version']).status === 0;

if (!isInstalled && process.env.REQUIRE_SERVERS)
  throw new Error('redis-server is not installed, and no test may be skipped.');

/** `describe`, for tests that need `redis-server`. Without it they are skipped, and the run says so at its end. */
export const describeWithRedis = isInstalled ? describe : describe.skip;

const PORTS = 1000;
const firstPort = 11_000 + (Number(process.env.JEST_WORKER_ID ?? 0) % 21) * PORTS;
let turn = Math.floor(Math.random() * PORTS);

/**
 * A port that stays free while its server is down. Each worker has its own, below those that the system gives to clients
 * and to `listen(0)`.
 */
export async function freePort(): Promise<number> {
  for (let tries = 0; tries < PORTS; tries++) {
    const port = firstPort + (turn++ % PORTS);
    const server = createServer().listen(port, '127.0.0.1');
    const isFree = await once(server, 'listening').then(
      () => true,
      () => false,
    );
    if (isFree) return new Promise((resolve) => server.close(() => resolve(port)));
  }
  throw new Error(`None of the ${PORTS} ports from ${firstPort} is free.`);
}

/** A Redis of the test's own, append-only, which keeps its data and its port across `kill` and `start`. */
export class RedisServer {
  readonly #folder = mkdtempSync(join(tmpdir(), 'espalier-redis-'));
  #process: ChildProcess | undefined;

  private constructor(
    readonly connection: { host: string; port: number },
    private readonly more: Record<string, string | number>,
  ) {}

  /** `settings` are further lines of its configuration. */
  static async start(settings: Record<string, string | number> = {}): Promise<RedisServer> {
    const server = new RedisServer({ host: '127.0.0.1', port: await freePort() }, settings);
    await server.start();
    return server;
  }

  start(): Promise<void> {
    const { host, port } = this.connection;
    const settings = { bind: host, port, dir: this.#folder, appendonly: 'yes', appendfsync: 'always', save: '' };
    const child = spawn(
      'redis-server',
      Object.entries({ ...settings, ...this.more }).flatMap(([name, value]) => [`--${name}`, String(value)]),
    );
    this.#process = child;
    return new Promise((resolve, reject) => {
      let output = '';
      child.stdout.on('data', (chunk) => (output += chunk).includes('Ready to accept connections') && resolve());
      child.on('exit', () => reject(new Error(`redis-server did not start:\n${output}`)));
    });
  }

  async kill(): Promise<void> {
    if (this.#process?.kill('SIGKILL')) await once(this.#process, 'exit');
    this.#process = undefined;
  }

  async dispose(): Promise<void> {
    await this.kill();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
