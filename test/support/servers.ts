import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { chmodSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { unprivileged } from './postgres.js';
import { freePort } from './redis.js';

const MARIADB = '/usr/sbin/mariadbd';
const PGBOUNCER = '/usr/sbin/pgbouncer';

/** `describe`, for tests that need Debian's MariaDB. */
export const describeWithMariaDb = existsSync(MARIADB) ? describe : describe.skip;

/** `describe`, for tests that need Debian's PgBouncer. */
export const describeWithPgBouncer = existsSync(PGBOUNCER) ? describe : describe.skip;

/** A MariaDB of the test's own. */
export async function startMariaDb() {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-mariadb-'));
  const port = await freePort();
  const common = ['--no-defaults', `--datadir=${folder}/data`, `--tmpdir=${folder}`, '--innodb-log-file-size=8M'];
  if (process.getuid?.() === 0) common.push('--user=root');
  await promisify(execFile)('mariadb-install-db', [...common, '--auth-root-authentication-method=normal']);
  const own = [`--port=${port}`, '--bind-address=127.0.0.1', `--socket=${folder}/socket`];
  const server = spawn(MARIADB, [...common, ...own, '--innodb-flush-log-at-trx-commit=0']);
  const running = await whenReady(server, 'ready for connections', folder);
  return { connection: { host: '127.0.0.1', port, user: 'root', database: 'test' }, ...running };
}

/** A PgBouncer in front of a PostgreSQL, which hands its connections on at the end of each transaction. */
export async function startPgBouncer<Address extends { host: string; port: number; user: string }>(behind: Address) {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-pgbouncer-'));
  chmodSync(folder, 0o777);
  const port = await freePort();
  writeFileSync(
    join(folder, 'pgbouncer.ini'),
    `[databases]\n* = host=${behind.host} port=${behind.port} user=${behind.user}\n[pgbouncer]\n` +
      `listen_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\nauth_type = any\npool_mode = transaction\n`,
  );
  const server = spawn(PGBOUNCER, ['pgbouncer.ini'], { ...unprivileged(), cwd: folder });
  return { connection: { ...behind, port }, ...(await whenReady(server, 'process up', folder)) };
}

function whenReady(server: ChildProcess, sign: string, folder: string): Promise<Disposable> {
  const dispose = () => {
    server.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer) => {
      if (!(output += chunk).includes(sign)) return;
      server.stderr!.off('data', read).resume();
      resolve({ [Symbol.dispose]: dispose });
    };
    server.stderr!.on('data', read);
    server.on('exit', () => reject(new Error(`${server.spawnfile} did not start:\n${output}`)));
  });
}
