import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** An empty npm project outside the checkout, which is removed when the process ends. */
export function scratchProject(manifest = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  // Without the settings and the tools that an enclosing `npm run` passes down.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    PATH: `${join(folder, 'node_modules/.bin')}:${process.env.PATH}`,
    NODE_PATH: '',
  };

  const project = {
    folder,
    /** Returns what the command prints, and throws if it fails. */
    run: (command, ...args) =>
      execFileSync(command, args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe', timeout: 600_000 }),
    install: (...specs) => project.run('npm', 'install', '--no-audit', '--no-fund', ...specs),
    write(file, text) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), text);
    },
  };
  project.write('package.json', JSON.stringify({ private: true, ...manifest }));
  return project;
}

/** Runs one check, says how it went, and fails the process without stopping the others. */
export function check(name, verify) {
  try {
    verify();
    console.log(`ok      ${name}`);
  } catch (error) {
    console.log(`FAILED  ${name}\n${error.message}\n${error.stdout ?? ''}`);
    process.exitCode = 1;
  }
}
