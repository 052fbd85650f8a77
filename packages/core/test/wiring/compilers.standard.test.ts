import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { DECORATOR_MODES, emit } from '../../../../test/support/compile.js';

const program = join(__dirname, 'fixtures/program.ts');
const core = join(__dirname, '../..');
let folder: string;

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'espalier-'));
  mkdirSync(join(folder, 'node_modules/@espalier'), { recursive: true });
  symlinkSync(core, join(folder, 'node_modules/@espalier/core'), 'junction');
  buildSync({
    entryPoints: [join(core, 'dist/esm/index.js')],
    outfile: join(folder, 'copy.js'),
    bundle: true,
    minify: true,
    platform: 'node',
  });
});

afterAll(() => rmSync(folder, { recursive: true }));

/** Evaluates an expression in a Node process of its own, which loads the library afresh. */
function evaluate(expression: string): unknown {
  const script = `Promise.resolve(${expression}).then((result) => console.log(JSON.stringify(result)))`;
  return JSON.parse(execFileSync(process.execPath, ['-e', script], { cwd: folder, encoding: 'utf8' }));
}

const EXPECTED = {
  inheritedConstructor: 'hello world',
  ordered: [true, false],
  qualified: true,
  byFieldName: true,
  cycle: true,
  absent: 'kept',
  sharedPool: true,
  annotations: [{ level: 1 }, { level: 2 }],
  steps: ['open 7', 'open 7', 'drain'],
};

const modes = Object.entries({ ...DECORATOR_MODES, 'legacy without metadata': { experimentalDecorators: true } });

describe.each(modes)('decorators compiled as %s', (_, mode) => {
  test.each([true, false])('act the same from tsc, with useDefineForClassFields %s', (useDefineForClassFields) => {
    emit([program], folder, { ...mode, useDefineForClassFields });
    expect(evaluate("require('./program.js').run()")).toEqual(EXPECTED);
  });

  test('act the same in a minified bundle', () => {
    const tsconfigRaw = { compilerOptions: mode };
    buildSync({
      entryPoints: [program],
      outfile: join(folder, 'bundle.js'),
      bundle: true,
      minify: true,
      platform: 'node',
      target: 'es2022',
      tsconfigRaw,
    });
    expect(evaluate("require('./bundle.js').classes.map((type) => type.name)")).not.toContain('Settings');
    expect(evaluate("require('./bundle.js').run()")).toEqual(EXPECTED);
  });

  test('work in a context of another copy of the library', () => {
    emit([program], folder, mode);
    expect(evaluate("require('./program.js').run(require('./copy.js').ApplicationContext)")).toEqual(EXPECTED);
  });
});

test('two copies of the library agree on its own keys and errors', () => {
  const outcome = evaluate(`(async () => {
    const [one, other] = [require('@espalier/core'), require('./copy.js')];
    const context = await other.ApplicationContext.start([]);
    const keys = ['ApplicationContext', 'BeanFactory', 'Environment', 'Logger'];
    return {
      distinct: one.ApplicationContext !== other.ApplicationContext,
      missing: keys.filter((key) => !context.containsBean(one[key])),
      knowsError: (await context.getBeanAsync('absent').catch((error) => error)) instanceof one.EspalierError,
    };
  })()`);
  expect(outcome).toEqual({ distinct: true, missing: [], knowsError: true });
});
