const { mkdirSync, writeFileSync } = require('node:fs');
const { transformFileSync } = require('@swc/core');

const jsc = {
  target: 'es2022',
  parser: { syntax: 'typescript', decorators: true },
  transform: { legacyDecorator: true, decoratorMetadata: true },
};

mkdirSync('swc');
for (const name of ['main', 'app']) {
  writeFileSync(`swc/${name}.js`, transformFileSync(`${name}.ts`, { jsc, module: { type: 'commonjs' } }).code);
}
