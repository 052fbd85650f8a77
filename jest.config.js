// Tests import the built packages, as users do, and each runs under both kinds of decorators.
// A file named *.legacy.test.ts or *.standard.test.ts runs under that kind alone.
const project = (displayName, other, compilerOptions) => ({
  displayName,
  testMatch: ['<rootDir>/{packages,examples}/*/test/**/*.test.ts', '<rootDir>/test/**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', '/test/consumers/', `\\.${other}\\.test\\.ts$`],
  modulePathIgnorePatterns: ['/dist/esm/'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'] },
  transformIgnorePatterns: ['/node_modules/\\.pnpm/(?!inversify@8|@inversifyjs|p-lazy@)'],
  transform: {
    '(inversify.*/lib/.*|p-lazy/index)\\.js$': '<rootDir>/test/support/esm-to-commonjs.js',
    '\\.ts$': [
      'ts-jest',
      { tsconfig: { module: 'commonjs', moduleResolution: 'bundler', isolatedModules: true, ...compilerOptions } },
    ],
  },
});

module.exports = {
  testTimeout: 60_000,
  maxWorkers: 2,
  reporters: ['default', '<rootDir>/test/support/skip-reporter.js'],
  projects: [
    project('legacy', 'standard', {
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      useDefineForClassFields: false,
    }),
    project('standard', 'legacy', {}),
  ],
};
