// npm run bench [-- scenario… --runs 7 --targets]. --runs caps the rounds. Without --targets, which skips the other
// peers, it updates the docs. It measures on Node 24, which it installs if need be.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { scratchProject } from '../scripts/scratch-project.mjs';
import { figuresOf, format, publish, verdictsOf } from './report.mjs';
import { scenarios } from './scenarios/index.mjs';

const NODE = '24';
if (!process.versions.node.startsWith(`${NODE}.`)) {
  const project = scratchProject();
  project.install(`node@${NODE}`);
  const node = join(project.folder, 'node_modules/node/bin/node');
  process.exit(spawnSync(node, process.argv.slice(1), { stdio: 'inherit' }).status ?? 1);
}

const options = { runs: { type: 'string' }, targets: { type: 'boolean' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const results = {};

for (const name of positionals.length > 0 ? positionals : Object.keys(scenarios)) {
  const scenario = scenarios[name];
  if (!scenario) throw new Error(`There is no scenario "${name}". They are ${Object.keys(scenarios).join(', ')}.`);
  const libraries = Object.keys(scenario.libraries).filter(
    (library) => !values.targets || scenario.targets.flat().includes(library),
  );
  const runs = Math.min(scenario.runs ?? 15, Number(values.runs ?? Infinity));
  const samples = libraries.map(() => []);
  for (let run = 0; run < runs; run++) {
    libraries.forEach((library, index) => {
      // Nest overflows the default stack with 10,000 providers.
      const args = ['--expose-gc', '--stack-size=6000', join(import.meta.dirname, 'measure.mjs'), name, library];
      const sample = Number(execFileSync(process.execPath, args, { timeout: 120_000 }));
      samples[index].push(Number(sample.toPrecision(4)));
    });
  }
  results[name] = Object.fromEntries(libraries.map((library, index) => [library, samples[index]]));
  const figures = figuresOf(results[name]).map(([library, value]) => `${library} ${format(value)}`);
  console.log(`${name} (${scenario.unit}): ${[...figures, ...verdictsOf(scenario, results[name])].join(' | ')}`);
}

if (!values.targets) await publish(results);
