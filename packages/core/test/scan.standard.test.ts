import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scan } from '@espalier/core/node';
import { failureOf } from '../../../test/support/index.js';

const base = realpathSync(mkdtempSync(join(tmpdir(), 'scan-')));
mkdirSync(join(base, 'node_modules/@espalier'), { recursive: true });
symlinkSync(join(__dirname, '..'), join(base, 'node_modules/@espalier/core'), 'junction');
afterAll(() => rmSync(base, { recursive: true }));

function project(files: Record<string, string>): string {
  const folder = mkdtempSync(join(base, 'app-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

const BROKEN = 'throw new Error("broken");';
const SKIPPED = { 'a.d.ts': BROKEN, 'a.js.map': '{', 'node_modules/x/index.js': BROKEN, 'a.spec.js': BROKEN };
const REPORT = `const report = (found) => console.log(found.map((type) => type.name).join(), found[0] === Apple, found[2] === Mango);
  const scanning = scan(['z/*', '**/*', '!**/*.spec.js']).then(report);`;

const required =
  "const { Service, decorate } = require('@espalier/core'); const bean = (type) => decorate(type, Service());";
const commonJs = {
  'a.js': `${required} module.exports = { Pear: bean(class Pear {}), Apple: bean(class Apple {}), Plain: class {} };`,
  'z/b.js': `${required} module.exports = bean(class Mango {});`,
  'z/index.js': "module.exports = require('../a.js');",
};

function esModules(extension: string, wait: string) {
  const head = "import { Service, decorate } from '@espalier/core';";
  const bean = (name: string, exported: string) =>
    extension === 'ts'
      ? `@Service() ${exported} class ${name} {}`
      : `${exported} class ${name} {} decorate(${name}, Service());`;
  return {
    [`a.${extension}`]: `${head} ${bean('Pear', 'export')} ${bean('Apple', 'export')} export class Plain {}`,
    [`z/b.${extension}`]: `${head} ${wait} 0; ${bean('Mango', 'export default')}`,
    [`z/index.${extension}`]: "export * from '../a.js';",
    [`main.${extension}`]: `import { scan } from '@espalier/core/node'; import { Apple } from './a.js'; import Mango from './z/b.js';
      ${REPORT} ${wait} scanning;`,
  };
}

const commonJsMain = `const { scan } = require('@espalier/core/node'), { Apple } = require('./a.js'), Mango = require('./z/b.js'); ${REPORT}`;
const tsx = require.resolve('tsx/cli');

test.each([
  ['CommonJS', 'commonjs', ['main.js'], { ...commonJs, 'main.js': commonJsMain }],
  ['ESM', 'module', ['main.js'], esModules('js', 'await')],
  ['ESM that only its syntax declares', undefined, ['--no-warnings', 'main.js'], esModules('js', 'await')],
  ['CommonJS under tsx', 'commonjs', [tsx, 'main.ts'], esModules('ts', '')],
  ['ESM under tsx', 'module', [tsx, 'main.ts'], esModules('ts', 'await')],
])("finds the application's own classes once each and in order, in %s", (_, type, args, files) => {
  const cwd = project({
    ...SKIPPED,
    ...files,
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': '{"compilerOptions":{"target":"es2022"}}',
  });
  expect(
    execFileSync(process.execPath, args, { cwd, encoding: 'utf8', env: { ...process.env, FORCE_COLOR: '0' } }),
  ).toBe('Apple,Pear,Mango true true\n');
});

test('finds the classes that Jest has loaded, by a folder, a URL or an absolute glob', async () => {
  const cwd = project({ ...commonJs, 'node_modules/x/index.js': BROKEN });
  const { Apple, Pear } = require(join(cwd, 'a.js'));
  const expected = [Apple, Pear, require(join(cwd, 'z/b.js'))];
  expect(await scan('**/*.js', { cwd })).toEqual(expected);
  expect(await scan('**/*.js', { cwd: pathToFileURL(cwd) })).toEqual(expected);
  expect(await scan(`${cwd}/**/*.js`)).toEqual(expected);
});

test('finds TypeScript that Jest compiles to CommonJS, in a package of ES modules', async () => {
  const cwd = project({ ...esModules('ts', ''), 'package.json': '{ "type": "module" }' });
  const found = await scan('a.ts', { cwd });
  const { Apple, Pear } = require(join(cwd, 'a.ts'));
  expect(found).toEqual([Apple, Pear]);
});

test('names each glob that matches nothing, even beside one that does', async () => {
  const cwd = project({ ...commonJs, ...SKIPPED });
  expect((await failureOf(scan(['a.js', 'srv/*.js', '*.ts'], { cwd }))).message).toBe(
    `No source file matches "srv/*.js" in ${cwd}.\nNo source file matches "*.ts" in ${cwd}.\n` +
      '   fix: correct the glob, or pass the folder that it starts from as `cwd`',
  );
});

test.each([[[]], [''], [['!a.js']], [undefined], [[7]]])('refuses %j as globs', async (globs) => {
  await expect(scan(globs as never)).rejects.toThrow('scan() takes a glob or a list of globs');
});

test('names a file that cannot be loaded, and keeps the cause', async () => {
  const cwd = project({ 'bad.js': BROKEN });
  expect(await failureOf(scan('*.js', { cwd }))).toMatchObject({
    code: 'SCAN',
    message: `Could not load ${join(cwd, 'bad.js')}: broken`,
    cause: { message: 'broken' },
  });
});
