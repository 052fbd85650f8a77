import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './redis.js';

const DEBIAN = '/usr/lib/postgresql';
const bin = (existsSync(DEBIAN) ? readdirSync(DEBIAN) : [])
  .map((version) => join(DEBIAN, version, 'bin'))
  .find((folder) => existsSync(join(folder, 'initdb')));

/** `describe`, for tests that need Debian's PostgreSQL. */
export const describeWithPostgres = bin ? describe : describe.skip;

/** A PostgreSQL of the test's own. It refuses to run as root, so there it runs as the package's user. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-postgres-'));
  chmodSync(folder, 0o777);
  const id = (flag: string) => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
  const run = (program: string, ...args: string[]) =>
    execFileSync(join(bin!, program), ['-D', join(folder, 'data'), ...args], { ...user, cwd: folder, stdio: 'ignore' });

  const port = await freePort();
  run('initdb', '-U', 'test', '-A', 'trust', '--no-sync');
  run('pg_ctl', '-w', '-o', `-p ${port} -h 127.0.0.1 -k ${folder} -F`, 'start');
  return {
    connection: { host: '127.0.0.1', port, user: 'test', database: 'postgres' },
    [Symbol.dispose]() {
      run('pg_ctl', '-m', 'immediate', 'stop');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
