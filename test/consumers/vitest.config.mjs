// At the default target, ESNext, esbuild leaves decorators that Node cannot parse.
export default { esbuild: { target: 'es2022' } };
