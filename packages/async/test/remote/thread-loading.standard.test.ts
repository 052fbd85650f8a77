import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ThreadPoolTaskExecutor } from '@espalier/async/threads';
import { failureOf } from '../../../../test/support/index.js';
import { startProgram } from '../../../../test/support/process.js';
import { serviceOf, start } from './support.js';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'my workers ')));
afterAll(() => rmSync(folder, { recursive: true }));

function workerOf(name: string, source: string): string {
  writeFileSync(join(folder, name), source);
  return join(folder, name);
}

const open = (worker: string) =>
  start((propagate) => new ThreadPoolTaskExecutor({ worker, maxPoolSize: 1, propagate }));

test.each([
  ['exits.cjs', 'process.exit(3)', 'code: 3'],
  ['exits-later.cjs', 'module.exports = async () => process.exit(0)', 'code: 0'],
  ['throws.cjs', 'throw null', 'null'],
  ['crashes.cjs', "module.exports = () => new Promise(() => setImmediate(() => { throw new Error('boom'); }))", 'boom'],
  ['rejects.cjs', "module.exports = () => new Promise(() => Promise.reject(new Error('boom')))", 'boom'],
  ['garbled.mjs', 'export default (', 'Unexpected'],
])('the worker %s fails the startup with its path', async (name, source, reason) => {
  const worker = workerOf(name, source);

  const { message } = await failureOf(open(worker));

  expect(message).toContain(`The worker ${worker} could not start: `);
  expect(message).toContain(reason);
});

test('a pool is down while it cannot replace its thread, and comes back without a call', async () => {
  const working = `export { default } from '${pathToFileURL(join(__dirname, 'fixtures/thread.mjs')).href}';`;
  await using context = await open(workerOf('changing.mjs', working));
  const health = async () => (await context.health({ timeoutMs: 20_000 })).parts.far;

  const worker = workerOf('changing.mjs', 'process.exit(3)');
  await failureOf(serviceOf(context).die());
  await failureOf(serviceOf(context).echo(1));
  expect(await health()).toEqual({ status: 'down', details: { error: expect.stringContaining(worker) } });

  workerOf('changing.mjs', working);
  expect(await health()).toMatchObject({ status: 'up', details: { threads: 1, failed: 2 } });
});

test.each([
  '--import tsx',
  '--no-warnings  --import=tsx',
  '--require tsx/cjs',
  '-r "tsx/cjs"',
  '-r tsx',
  `--import "./${relative('.', require.resolve('tsx'))}"`,
])('a TypeScript worker runs under tsx from NODE_OPTIONS (%#)', async (NODE_OPTIONS) => {
  const program = startProgram([join(__dirname, 'fixtures/typed-app.ts')], { NODE_OPTIONS });

  expect([await program.exited, program.lines]).toEqual([0, ['thread']]);
});
