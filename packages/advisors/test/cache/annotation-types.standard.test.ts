import { join } from 'node:path';
import { DECORATOR_MODES, typeErrors } from '../../../../test/support/compile.js';

test.each(Object.entries(DECORATOR_MODES))('%s decorators refuse what cannot work at compile time', (_, options) => {
  expect(typeErrors([join(__dirname, 'fixtures/annotations.ts')], options)).toEqual([]);
});
