// Checks that what worked with each release works with today's packages. `npm run pack` comes first.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { apiLosses } from './api-losses.mjs';
import { manualPrograms } from './manual-programs.mjs';
import { filesOf, RELEASES } from './releases.mjs';
import { check, scratchProject } from './scratch-project.mjs';

const TSC = ['--target', 'es2022', '--module', 'node20', '--strict', '--types', 'node', '--skipLibCheck'];

/** What the programs of the manual import, beside what the examples depend on. */
const MANUAL_NEEDS = { zod: '4' };

const matchesIn = ({ paths }, pattern) => paths.map((path) => pattern.exec(path)).filter(Boolean);
const examplesOf = (release) => matchesIn(release, /^(examples\/[^/]+)\/package\.json$/).map(([, folder]) => folder);

function tarballOf(name) {
  const { version } = JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8'));
  const file = resolve(`tarballs/espalier-${name}-${version}.tgz`);
  assert.ok(existsSync(file), `${file} is missing.\n   fix: npm run pack`);
  return `file:${file}`;
}

/** A project with today's packages, and with the compiler and the libraries that the release asked for. */
function projectFor(release) {
  const manifest = (path) => JSON.parse(release.read(path));
  const { typescript, '@types/node': nodeTypes } = manifest('package.json').devDependencies;
  const dependencies = { ...MANUAL_NEEDS, typescript, '@types/node': nodeTypes };
  for (const folder of examplesOf(release)) {
    const example = manifest(`${folder}/package.json`);
    Object.assign(dependencies, example.dependencies, example.devDependencies);
  }
  for (const [name, range] of Object.entries(dependencies)) {
    const alias = /^workspace:@espalier\/(\w+)/.exec(range);
    if (alias) dependencies[name] = tarballOf(alias[1]);
  }
  for (const name of readdirSync('packages')) dependencies[`@espalier/${name}`] = tarballOf(name);
  const project = scratchProject({ dependencies });
  project.install('--prefer-offline');
  return project;
}

function checkApi(commit, release, project) {
  check(`${commit}: the API has lost nothing`, () => {
    const options = { module: ts.ModuleKind.Node20, target: ts.ScriptTarget.ESNext, types: ['node'] };
    options.typeRoots = [join(project.folder, 'node_modules/@types')];
    const entries = matchesIn(release, /^packages\/(\w+)\/api\/(\w+)\.api\.md$/).map(([path, owner, entry]) => {
      const name = entry === owner ? `@espalier/${owner}` : `@espalier/${owner}/${entry}`;
      // The reports import each other, and must not find today's packages.
      const report = /```ts\n([^]*)```/.exec(release.read(path))[1].replaceAll("from '@espalier/", "from './");
      project.write(`api/${entry}.ts`, report);
      const before = join(project.folder, `api/${entry}.ts`);
      const after = ts.resolveModuleName(name, before, options, ts.sys).resolvedModule?.resolvedFileName;
      assert.ok(after, `${name} cannot be imported.`);
      return { name, before, after };
    });
    assert.ok(entries.length > 0);
    const losses = apiLosses(entries, options);
    assert.ok(losses.length === 0, losses.join('\n'));
  });
}

function checkExamples(commit, release, project) {
  for (const [path] of matchesIn(release, /^(examples\/.*|tsconfig\.base\.json)$/)) {
    project.write(path, release.read(path));
  }
  for (const folder of examplesOf(release)) {
    check(`${commit}: ${folder}`, () => {
      project.run('tsc', '--project', folder);
      assert.notEqual(project.run('node', `${folder}/dist/main.js`, '--quick'), '');
    });
  }
}

function checkManual(commit, release, project) {
  const programs = manualPrograms(release.paths, release.read);
  programs.forEach(({ code }, index) => project.write(`manual/${index}.ts`, code));
  check(`${commit}: the ${programs.length} programs of the manual compile`, () => {
    assert.ok(programs.length > 0);
    project.run('tsc', ...TSC, ...programs.map((_, index) => `manual/${index}.ts`));
  });
  programs.forEach(({ page, output }, index) =>
    check(`${commit}: a program in ${page}`, () => {
      const printed = project.run('node', `manual/${index}.js`);
      if (output !== undefined) assert.equal(printed, output);
    }),
  );
}

for (const commit of RELEASES) {
  const release = filesOf(commit);
  const project = projectFor(release);
  checkApi(commit, release, project);
  checkExamples(commit, release, project);
  checkManual(commit, release, project);
}
