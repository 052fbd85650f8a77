import { join } from 'node:path';
import { DECORATOR_MODES, typeErrors } from '../../../../test/support/compile.js';

test.each(Object.entries(DECORATOR_MODES))('with %s decorators, deps compile only if they fit', (_, options) => {
  expect(typeErrors([join(__dirname, 'fixtures/types/deps.ts')], options)).toEqual([]);
});

test.each(Object.entries(DECORATOR_MODES))('with %s decorators, members compile only if they fit', (mode, options) => {
  const files = ['members', mode].map((name) => join(__dirname, `fixtures/types/${name}.ts`));
  expect(typeErrors(files, options)).toEqual([]);
});

test("the HTTP adapters fit Hono's types", () => {
  expect(typeErrors([join(__dirname, '../scopes/hono-types.mts')])).toEqual([]);
});
