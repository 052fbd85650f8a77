import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const DEBIAN = '/usr/lib/postgresql';

/**
 * Starts Debian's PostgreSQL on a free loopback port, which ends with this process. It does not sync to disk, which
 * would hide the cost of every client. It refuses to run as root, so there it runs as the package's user.
 */
export async function startPostgres() {
  const bin = (existsSync(DEBIAN) ? readdirSync(DEBIAN) : [])
    .map((version) => join(DEBIAN, version, 'bin'))
    .find((each) => existsSync(join(each, 'initdb')));
  if (!bin) throw new Error('This scenario needs PostgreSQL: apt-get install postgresql');
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  probe.close();

  const folder = mkdtempSync(join(tmpdir(), 'espalier-postgres-'));
  chmodSync(folder, 0o777);
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const options = { ...(process.getuid() === 0 && { uid: id('-u'), gid: id('-g') }), cwd: folder };
  const run = (program, ...args) => execFileSync(join(bin, program), ['-D', 'data', ...args], options);
  process.on('exit', () => {
    if (existsSync(join(folder, 'data/postmaster.pid'))) run('pg_ctl', '-m', 'immediate', 'stop');
    rmSync(folder, { recursive: true, force: true });
  });
  run('initdb', '-U', 'bench', '-A', 'trust', '--no-sync');
  run('pg_ctl', '-w', '-l', 'log', '-o', `-p ${port} -h 127.0.0.1 -k ${folder} -F`, 'start');
  return { host: '127.0.0.1', port, user: 'bench', database: 'postgres' };
}
