import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

const outputOf = async (...args: string[]): Promise<unknown> =>
  JSON.parse((await promisify(execFile)(process.execPath, args, { cwd: __dirname })).stdout);

test('a schedule does not begin on the thread of a pool, and needs no BullMQ', async () => {
  expect(await outputOf(join(__dirname, 'fixtures/thread.cjs'))).toEqual({
    here: true,
    onThread: false,
    bullmq: false,
  });
}, 60_000);

test.each([
  ['@espalier/async', false],
  ['@espalier/async/scheduling', true],
])(
  'whether %s loads croner: %s',
  async (entry, loads) => {
    const script = `require('${entry}'); Object.keys(require.cache).some((file) => file.includes('croner'))`;
    expect(await outputOf('-p', script)).toBe(loads);
  },
  60_000,
);
