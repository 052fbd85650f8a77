import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** Starts a Node program. `printed` waits for a line of its output, and `exited` for its code or signal. */
export function startProgram(args: string[], env: Record<string, string> = {}) {
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env } });
  const lines: string[] = [];
  const readers = [child.stdout, child.stderr].map((stream) => createInterface(stream));
  for (const reader of readers) reader.on('line', (line) => lines.push(line));
  const exited = once(child, 'close').then(([code, signal]) => (code ?? signal) as number | string);
  const printed = (line: string) =>
    new Promise<void>((resolve, reject) => {
      if (lines.includes(line)) resolve();
      for (const reader of readers) reader.on('line', (next) => next === line && resolve());
      void exited.then(() => reject(new Error(`It exited before printing "${line}":\n${lines.join('\n')}`)));
    });
  return { child, lines, exited, printed };
}
