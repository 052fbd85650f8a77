// A Jest transform for inversify 8, which is published as ESM alone.
const { transformSync } = require('esbuild');

module.exports = { process: (source) => transformSync(source, { format: 'cjs' }) };
