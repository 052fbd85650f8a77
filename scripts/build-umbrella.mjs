// npm cannot install one folder of a git repository. For that case the root package holds all the others, as
// espalier/core and so on. This builds it, with tsc alone.
import { readdirSync, rmSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import ts from 'typescript';

const packages = readdirSync('packages');
const paths = Object.fromEntries(
  packages.flatMap((name) => [
    [`@espalier/${name}`, [`./packages/${name}/src/index.ts`]],
    [`@espalier/${name}/*`, [`./packages/${name}/src/*/index.ts`]],
  ]),
);
const { fileNames, options } = ts.parseJsonConfigFileContent(
  {
    extends: './tsconfig.base.json',
    include: ['packages/*/src'],
    // The optional peers are not installed here, and CI has checked the types.
    compilerOptions: {
      paths,
      rootDir: 'packages',
      outDir: 'dist',
      declaration: true,
      stripInternal: true,
      noCheck: true,
    },
  },
  ts.sys,
  process.cwd(),
);

const IMPORT = /(?<=(?:require\(|import\(|from )["'])@espalier\/(\w+)(\/\w+)?(?=["'])/g;

rmSync('dist', { recursive: true, force: true });
const { emitSkipped, diagnostics } = ts.createProgram(fileNames, options).emit(undefined, (file, text) => {
  const pathTo = (_, name, subpath = '') =>
    relative(dirname(file), `dist/${name}/src${subpath}/index.js`).replaceAll('\\', '/');
  ts.sys.writeFile(file, text.replace(IMPORT, pathTo));
});
if (emitSkipped) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
