// Installs the packages outside the checkout, as users do, and runs programs on them. `npm run pack` comes first.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { manualPrograms } from './manual-programs.mjs';
import { check, scratchProject } from './scratch-project.mjs';

const read = (file) => readFileSync(file, 'utf8');
const tarball = (name) =>
  resolve(
    'tarballs',
    readdirSync('tarballs').find((file) => file.startsWith(`espalier-${name}-`)),
  );
const { devDependencies } = JSON.parse(read('package.json'));
const pinned = (...names) => names.map((name) => `${name}@${devDependencies[name]}`);
const [core, aop, async, tsyringe] = ['core', 'aop', 'async', 'tsyringe'].map(tarball);

const TSC = ['--target', 'es2022', '--module', 'node20', '--strict', '--types', 'node'];
const expectRun = (project, ...command) =>
  assert.equal(project.run(...command), 'placed\nmailed to you by an aspect\n');

function checkPackages() {
  const project = scratchProject();
  for (const file of [core, aop, async, tsyringe]) {
    check(`publint and attw: ${file.split('/').at(-1)}`, () => {
      project.run(resolve('node_modules/.bin/publint'), 'run', file, '--strict');
      project.run(resolve('node_modules/.bin/attw'), file, '--profile', 'node16');
    });
  }
  check('core alone', () => {
    project.install(core);
    project.run(
      'node',
      '-e',
      "require('@espalier/core/node'); require('@espalier/core/inversify'); require('@espalier/core').ApplicationContext.start([Map])",
    );
  });
  check('aop on core alone', () => {
    project.install(aop);
    assert.equal(
      project.run(
        'node',
        '-p',
        "new (require('@espalier/aop').ProxyFactory)({ f() {} }).addAdvice({ invoke: () => 7 }).getProxy().f()",
      ),
      '7\n',
    );
  });
  check('a missing optional peer names its install command', () => {
    project.install(async);
    assert.throws(() => project.run('node', '-r', '@espalier/async/threads', '-e', ''), /npm install piscina/);
    assert.throws(() => project.run('node', '-r', '@espalier/async/bullmq', '-e', ''), /npm install bullmq/);
  });
  check('the tsyringe drop-in alone, under a library through overrides', () => {
    const overriding = scratchProject({
      dependencies: { tsyringe: `file:${tsyringe}` },
      overrides: { tsyringe: '$tsyringe' },
    });
    overriding.install('@peculiar/x509@3');
    overriding.write('main.cjs', read('packages/tsyringe/test/x509.cjs').replace('@espalier/tsyringe', 'tsyringe'));
    assert.equal(overriding.run('node', 'main.cjs'), 'CN=pear true true\n');
    assert.equal(overriding.run('node', '-p', "typeof require('tsyringe').attach"), 'function\n');
  });
}

function checkConsumers(project) {
  cpSync('test/consumers', project.folder, { recursive: true });
  project.write('main.mts', read('test/consumers/main.ts').replace('./app.js', './app.mjs'));
  project.write('app.mts', read('test/consumers/app.ts'));
  const compiled = (name, output, ...compile) =>
    check(name, () => {
      project.run(...compile);
      expectRun(project, 'node', output);
    });

  check('plain JavaScript', () => expectRun(project, 'node', 'plain.cjs'));
  compiled(
    'tsc, standard decorators, CommonJS',
    'cjs/main.js',
    'tsc',
    ...TSC,
    '--outDir',
    'cjs',
    'main.ts',
    'entries.ts',
  );
  compiled('tsc, standard decorators, ESM', 'esm/main.mjs', 'tsc', ...TSC, '--outDir', 'esm', 'main.mts');
  compiled(
    'tsc, legacy decorators',
    'legacy/main.js',
    'tsc',
    ...TSC,
    '--experimentalDecorators',
    '--emitDecoratorMetadata',
    '--outDir',
    'legacy',
    'main.ts',
  );
  compiled('swc', 'swc/main.js', 'node', 'swc.cjs');
  compiled(
    'a minified esbuild bundle',
    'bundle.cjs',
    'esbuild',
    'main.ts',
    '--bundle',
    '--minify',
    '--platform=node',
    '--target=es2022',
    '--outfile=bundle.cjs',
  );
  check('tsx', () => expectRun(project, 'tsx', 'main.ts'));
  check('Bun', () => expectRun(project, 'bun', 'main.ts'));
  check('Deno', () => expectRun(project, 'deno', 'run', '--allow-env', '--allow-read', 'esm/main.mjs'));
}

/** It runs on what `checkConsumers` has copied and compiled. */
function checkTestRunners(project) {
  check('plain Jest', () => project.run('jest', 'jest-check'));
  check('Vitest 4, set up as the manual says', () => {
    const [recipe] = /(?<=```js\n)\/\/ vitest\.config\.mjs\n[^]*?(?=```)/.exec(read('docs/testing.md'));
    project.write('vitest.config.mjs', recipe);
    project.run('vitest', 'run', 'vitest-check');
  });
  check('Jest 29', () => {
    // Beside a later Jest, it could pick up that one's sandbox.
    const older = scratchProject();
    older.install(core, aop, async, 'jest@29');
    for (const path of ['cjs', 'jest-check.test.js'])
      cpSync(join(project.folder, path), join(older.folder, path), { recursive: true });
    older.run('jest', 'jest-check');
  });
}

function checkManual(project) {
  const pages = [
    'README.md',
    ...readdirSync('docs').map((page) => `docs/${page}`),
    ...readdirSync('packages').map((name) => `packages/${name}/README.md`),
  ];
  const programs = manualPrograms(pages, read);
  programs.forEach(({ code }, index) => project.write(`manual/${index}.ts`, code));

  check(`the ${programs.length} programs of the manual compile`, () => {
    assert.ok(programs.length > 0);
    project.run('tsc', ...TSC, '--skipLibCheck', ...programs.map((_, index) => `manual/${index}.ts`));
  });
  programs.forEach(({ page, output }, index) =>
    check(`a program in ${page}`, () => {
      const printed = project.run('node', `manual/${index}.js`);
      if (output !== undefined) assert.equal(printed, output);
    }),
  );
}

function checkGitInstall() {
  check('the last commit, from a git URL', () => {
    const needed = readdirSync('packages').map(
      (name) => JSON.parse(read(`packages/${name}/package.json`)).dependencies,
    );
    assert.deepEqual(JSON.parse(read('package.json')).dependencies, Object.assign({}, ...needed));

    const project = scratchProject();
    project.install(
      `git+${pathToFileURL(process.cwd()).href}`,
      'piscina',
      'bullmq',
      'ioredis',
      ...pinned('typescript', '@types/node'),
    );
    for (const file of ['main.ts', 'app.ts', 'entries.ts'])
      project.write(file, read(`test/consumers/${file}`).replaceAll('@espalier/', 'espalier/'));
    project.run('tsc', ...TSC, '--skipLibCheck', 'main.ts', 'entries.ts');
    project.run('node', 'entries.js');
    expectRun(project, 'node', 'main.js');
  });
}

checkPackages();
const project = scratchProject();
const tools = [
  ...pinned('typescript', '@types/node', 'tsx', 'esbuild', 'jest'),
  '@swc/core@1',
  'vitest@4',
  'bun@1',
  'deno@2',
];
project.install(core, aop, async, tsyringe, 'piscina@5', 'bullmq@6', 'ioredis', 'zod@4', ...tools);
checkConsumers(project);
checkTestRunners(project);
checkManual(project);
checkGitInstall();
