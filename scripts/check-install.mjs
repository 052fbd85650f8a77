// Installs the packages outside the checkout, as users do, and runs programs on them. `npm run pack` comes first.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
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
const tarballs = ['core', 'aop', 'async', 'advisors', 'tsyringe', 'devtools'].map(tarball);
const [core, aop, async, advisors, tsyringe] = tarballs;
const REPORT = (scope) =>
  `require('${scope}/core').ApplicationContext.start([Map]).then((context) => console.log(require('${scope}/devtools').renderReport(context)))`;
const manifests = readdirSync('packages').map((name) => JSON.parse(read(`packages/${name}/package.json`)));
const subpaths = manifests.flatMap(({ name, exports }) =>
  Object.keys(exports).flatMap((path) => (path.endsWith('.json') ? [] : name + path.slice(1))),
);
/** A program that brings every entry point before the compiler, and loads it. */
const ENTRIES = subpaths.map((path, index) => `export * as entry${index} from '${path}';`).join('\n');

/** The libraries that importing an entry point may load. The others load those of core alone. */
const LIBRARIES = { '@espalier/async/scheduling': ['croner'], '@espalier/advisors/cache': ['lru-cache'] };
const NEED_PEERS = ['@espalier/async/threads', '@espalier/async/bullmq', '@espalier/advisors/telemetry'];

const TSC = ['--target', 'es2022', '--module', 'node20', '--strict', '--types', 'node'];
const expectRun = (project, ...command) =>
  assert.equal(project.run(...command), 'placed\nmailed to you by an aspect\n');

function checkPackages() {
  const project = scratchProject();
  for (const file of tarballs) {
    check(`publint and attw: ${file.split('/').at(-1)}`, () => {
      project.run(resolve('node_modules/.bin/publint'), 'run', file, '--strict');
      project.run(resolve('node_modules/.bin/attw'), file);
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
  check('each subpath of async and advisors works without optional peers, and loads only its own libraries', () => {
    project.install(advisors);
    for (const path of subpaths.filter((each) => /async|advisors/.test(each) && !NEED_PEERS.includes(each))) {
      const files = project.run('node', '-r', path, '-p', 'Object.keys(require.cache).join()');
      const loaded = new Set(files.match(/(?<=node_modules.)(?!@espalier|reflect-metadata|eventemitter3)[\w@.-]+/g));
      assert.deepEqual([...loaded], LIBRARIES[path] ?? [], path);
    }
  });
  check('beside BullMQ 5 it installs, and a queue names the version that it needs', () => {
    const older = scratchProject();
    older.install('bullmq@5');
    older.install(core, aop, async);
    assert.throws(() => older.run('node', '-r', '@espalier/async/bullmq', '-e', ''), /need BullMQ 6\.7\.12/);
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
  project.write('entries.ts', ENTRIES);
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
  check('every entry point loads', () => project.run('node', 'cjs/entries.js'));
  check('a report', () => assert.match(project.run('node', '-e', REPORT('@espalier')), /var dagre=[^]*showPage/));
  check('a minimal bundle is at most 48 KiB, gzipped', () => {
    project.write('least.mjs', "import { ApplicationContext } from '@espalier/core'; ApplicationContext.start([]);");
    const { length } = gzipSync(project.run('esbuild', 'least.mjs', '--bundle', '--minify', '--platform=node'));
    assert.ok(length <= 48 * 1024, `It has ${length} bytes.`);
  });
  check('tsx', () => expectRun(project, 'tsx', 'main.ts'));
  check('Bun', () => expectRun(project, 'bun', 'main.ts'));
  check('Deno', () => expectRun(project, 'deno', 'run', '--allow-env', '--allow-read', 'esm/main.mjs'));
}

/** It runs on what `checkConsumers` has copied and compiled. */
function checkTestRunners(project) {
  check('plain Jest', () => project.run('jest', 'jest-check'));
  check('Vitest 4, set up as the manual says', () => {
    const [recipe] = /(?<=```js\n)\/\/ vitest\.config\.mjs\n[^]*?(?=```)/.exec(read('docs/guides/testing.md'));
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
    ...readdirSync('docs', { recursive: true, encoding: 'utf8' }).map((page) => `docs/${page}`),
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
  check("the manual's bundle for production", () => {
    const { page, code, output } = programs.find((each) => each.page.endsWith('production.md'));
    const [command, ...args] = /(?<=^npx )esbuild .*/m.exec(read(page))[0].split(' ');
    project.write('served.ts', code);
    project.run(command, ...args.with(0, 'served.ts'));
    assert.equal(project.run('node', 'app.cjs'), output);
  });
}

/** Follows it from an empty folder: saves each file, runs each command, and compares what it prints. */
function checkTutorial() {
  check('the tutorial', () => {
    const project = scratchProject();
    rmSync(join(project.folder, 'package.json'));
    let printed;
    for (const [, kind, text] of read('docs/tutorial.md').matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
      if (kind === 'sh') printed = project.run('bash', '-ec', text.replace('../espalier', `'${resolve()}'`));
      else if (kind === 'text') assert.equal(printed, text);
      else project.write(/^\/\/ (.+)/.exec(text)[1], text);
    }
    assert.match(printed, /pass 1\n/);
  });
}

function checkGitInstall() {
  check('the last commit, from a git URL', () => {
    const needed = manifests.map(({ dependencies }) => dependencies);
    assert.deepEqual(JSON.parse(read('package.json')).dependencies, Object.assign({}, ...needed));

    const project = scratchProject();
    project.install(
      `git+${pathToFileURL(process.cwd()).href}`,
      'piscina',
      'bullmq',
      'ioredis',
      '@opentelemetry/api@1',
      ...pinned('typescript', '@types/node'),
    );
    const programs = {
      'main.ts': read('test/consumers/main.ts'),
      'app.ts': read('test/consumers/app.ts'),
      'entries.ts': ENTRIES,
    };
    for (const [file, code] of Object.entries(programs))
      project.write(file, code.replaceAll('@espalier/', 'espalier/'));
    project.run('tsc', ...TSC, '--skipLibCheck', 'main.ts', 'entries.ts');
    project.run('node', 'entries.js');
    assert.match(project.run('node', '-e', REPORT('espalier')), /var dagre=[^]*showPage/);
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
project.install(...tarballs, '@opentelemetry/api@1', 'piscina@5', 'bullmq@6', 'ioredis', 'zod@4', ...tools);
checkConsumers(project);
checkTestRunners(project);
checkManual(project);
checkTutorial();
checkGitInstall();
