import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';

/** Starts a Redis on a free loopback port, which ends with this process. */
export async function startRedis() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  probe.close();
  const server = spawn('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', '']);
  process.on('exit', () => server.kill('SIGKILL'));
  await new Promise((resolve) =>
    server.stdout.on('data', (chunk) => String(chunk).includes('Ready to accept') && resolve()),
  );
  return { host: '127.0.0.1', port };
}
