import { execFile, execFileSync } from 'node:child_process';
import { chmodSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from './redis.js';

const DEBIAN = '/usr/lib/postgresql';
const bin = (existsSync(DEBIAN) ? readdirSync(DEBIAN) : [])
  .map((version) => join(DEBIAN, version, 'bin'))
  .find((folder) => existsSync(join(folder, 'initdb')));

/** `describe`, for tests that need Debian's PostgreSQL. */
export const describeWithPostgres = bin ? describe : describe.skip;

/** PostgreSQL and PgBouncer refuse to run as root, so there they run as the package's user. */
export function unprivileged() {
  const id = (flag: string) => Number(execFileSync('id', [flag, 'postgres']));
  return process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
}

/** A PostgreSQL of the test's own. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-postgres-'));
  chmodSync(folder, 0o777);
  const data = join(folder, 'data');
  const options = { ...unprivileged(), cwd: folder };
  const run = (program: string, ...args: string[]) =>
    promisify(execFile)(join(bin!, program), ['-D', data, ...args], options);

  const port = await freePort();
  const isUp = () => existsSync(join(data, 'postmaster.pid'));
  const start = async () => {
    await run(
      'pg_ctl',
      '-w',
      '-l',
      join(folder, 'log'),
      '-o',
      `-p ${port} -h 127.0.0.1 -k ${folder} -F -c deadlock_timeout=50ms`,
      'start',
    ).catch((cause: unknown) => {
      // The log goes with the folder.
      throw new Error(`PostgreSQL did not start:\n${readFileSync(join(folder, 'log'), 'utf8').slice(-2000)}`, {
        cause,
      });
    });
  };
  await run('initdb', '-U', 'test', '-A', 'trust', '--no-sync');
  // Only the user `guarded` needs a password.
  writeFileSync(
    join(data, 'pg_hba.conf'),
    'host all guarded 127.0.0.1/32 scram-sha-256\nhost all all 127.0.0.1/32 trust\n',
  );
  await start();
  return {
    connection: { host: '127.0.0.1', port, user: 'test', database: 'postgres' },
    start,
    /** Stops it as a crash would. It keeps its data and its port. */
    async kill() {
      if (isUp()) await run('pg_ctl', '-m', 'immediate', 'stop');
    },
    [Symbol.dispose]() {
      if (isUp()) execFileSync(join(bin!, 'pg_ctl'), ['-D', data, '-m', 'immediate', 'stop'], options);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
