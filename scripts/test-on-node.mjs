// Runs the tests on other versions of Node, which it gets from npm: node scripts/test-on-node.mjs 22 24
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchProject } from './scratch-project.mjs';

for (const version of process.argv.slice(2)) {
  const project = scratchProject();
  project.install(`node@${version}`);
  const node = join(project.folder, 'node_modules/node/bin/node');
  execFileSync(node, ['--version'], { stdio: 'inherit' });
  execFileSync(node, ['node_modules/jest/bin/jest.js'], { stdio: 'inherit' });
}
