import { join } from 'node:path';
import { type Random, seeded, seeds } from '../../../../test/support/index.js';
import { startProgram } from '../../../../test/support/process.js';

const PROGRAMS = join(__dirname, 'programs.cjs');
const { tracesOf } = require(PROGRAMS) as { tracesOf: (random: Random) => Promise<Record<string, string[]>> };
const SEEDS = seeds(100);

test.each(SEEDS)('a program acts alike cold, hot and in a second context (seed %i)', async (seed) => {
  const { cold, ...others } = await tracesOf(seeded(seed));
  expect(cold!.length).toBeGreaterThan(9);
  expect(others).toEqual({ hot: cold, second: cold });
});

test('programs act alike with and without code generation', async () => {
  const [plain, forbidden] = [[], ['--disallow-code-generation-from-strings']].map((flags) =>
    startProgram([...flags, PROGRAMS, ...SEEDS.map(String)]),
  );
  expect([await plain!.exited, await forbidden!.exited]).toEqual([0, 0]);
  expect(plain!.lines).toHaveLength(SEEDS.length);
  expect(forbidden!.lines).toEqual(plain!.lines);
});
