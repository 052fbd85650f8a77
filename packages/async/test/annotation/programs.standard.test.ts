import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { DECORATOR_MODES, typeErrors } from '../../../../test/support/compile.js';

test.each(Object.entries(DECORATOR_MODES))('only void and promises compile under %s decorators', (_, options) => {
  expect(typeErrors([join(__dirname, 'fixtures/return-types.ts')], options)).toEqual([]);
});

// Jest hides unhandled rejections, so this takes a process of its own.
test("no failure of a call is an unhandledRejection, but an error in the caller's callback is", () => {
  const output = execFileSync(process.execPath, [join(__dirname, 'fixtures/unheard.cjs')], { encoding: 'utf8' });
  expect(JSON.parse(output)).toEqual({
    handled: ['dropped', 'then', 'finally', 'chain', expect.stringContaining('closed')],
    unhandled: ["the caller's own"],
  });
});
