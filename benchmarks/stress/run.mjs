// npm run stress. Each part has a process of its own, a heap cap and a time limit, and stays on loopback.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

for (const part of ['calls', 'leaks', 'cache', 'overload']) {
  const args = ['--expose-gc', '--max-old-space-size=128', join(import.meta.dirname, `${part}.mjs`)];
  execFileSync(process.execPath, args, { stdio: 'inherit', timeout: 300_000 });
}
