import { join } from 'node:path';
import { DECORATOR_MODES, typeErrors } from '../../../../test/support/compile.js';

test.each(Object.entries(DECORATOR_MODES))('with %s decorators, deps compile only if they fit', (_, options) => {
  expect(typeErrors([join(__dirname, 'fixtures/types/deps.ts')], options)).toEqual([]);
});
