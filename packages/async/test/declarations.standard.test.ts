import { join } from 'node:path';
import { declarationOf, typeErrors } from '../../../test/support/compile.js';

const library = join(__dirname, 'fixtures/library.ts');

test('a library can export what it builds from the public API, and names its types by entry points alone', () => {
  expect(typeErrors([library])).toEqual([]);
  const imported = [...declarationOf(library).matchAll(/import\("(.+?)"\)/g)].map(([, specifier]) => specifier);
  expect(imported.filter((specifier) => !/^@espalier\/\w+$/.test(specifier!))).toEqual([]);
});
