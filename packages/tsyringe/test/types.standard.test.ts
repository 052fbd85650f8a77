import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { typeErrors } from '../../../test/support/compile.js';

test("a program that compiles against tsyringe's types compiles against the drop-in's", () => {
  const original = join(__dirname, 'fixtures/program.ts');
  const folder = mkdtempSync(join(__dirname, 'fixtures/swapped-'));
  try {
    const swapped = join(folder, 'program.ts');
    const source = readFileSync(original, 'utf8').replace("from 'tsyringe'", "from '@espalier/tsyringe'");
    writeFileSync(swapped, `${source}\nexport const named: di.DelayedConstructor<Engine> = later;\n`);

    expect(typeErrors([original, swapped])).toEqual([]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
