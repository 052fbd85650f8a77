import { join } from 'node:path';
import { DECORATOR_MODES, typeErrors } from '../../../../test/support/compile.js';

test.each(Object.entries(DECORATOR_MODES))(
  'the compiler infers the options, the dependencies and the methods allowed (%s)',
  (_, options) => expect(typeErrors([join(__dirname, 'fixtures/inferred.ts')], options)).toEqual([]),
  60_000,
);
