import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

/** A Redis and some worker processes on this machine, standing in for a real deployment. */
export class Cluster implements AsyncDisposable {
  readonly #processes: ChildProcess[] = [];

  /** Returns the port of the Redis. */
  async start(workers: number): Promise<number> {
    const port = await freePort();
    await this.#run('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''], 'Ready to accept', port);
    const program = require.resolve('./worker-process.js');
    await Promise.all(Array.from({ length: workers }, () => this.#run(process.execPath, [program], 'ready', port)));
    return Number(port);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    for (const child of this.#processes.toReversed()) if (child.kill('SIGTERM')) await once(child, 'exit');
  }

  #run(command: string, args: string[], readyText: string, port: string): Promise<void> {
    const child = spawn(command, args, {
      env: { ...process.env, REDIS_PORT: port },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.#processes.push(child);
    return new Promise((resolve, reject) => {
      child.stdout.on('data', (chunk) => String(chunk).includes(readyText) && resolve());
      child.on('exit', (code) => reject(new Error(`${command} exited with ${code} before it was ready.`)));
    });
  }
}

async function freePort(): Promise<string> {
  await using probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  return String((probe.address() as AddressInfo).port);
}
