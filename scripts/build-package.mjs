// Builds the package in the current folder: ESM for bundlers, and CommonJS with types for Node.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, isAbsolute, posix, relative, resolve } from 'node:path';
import { rollup } from 'rollup';
import ts from 'typescript';

const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (diagnostic) => fail([diagnostic]) };
const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, host);
const written = new Set();

function fail(diagnostics) {
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  process.exit(1);
}

function write(file, text) {
  written.add(resolve(file));
  if (ts.sys.readFile(file) !== text) ts.sys.writeFile(file, text);
}

const types = ts.createProgram(fileNames, {
  ...options,
  outDir: 'dist/cjs',
  declaration: true,
  emitDeclarationOnly: true,
});
const diagnostics = ts.getPreEmitDiagnostics(types);
if (diagnostics.length > 0) fail(diagnostics);
types.emit(undefined, write);

// The comments are in the declarations. In the code they would be a fifth of what each import has to read.
const esm = { module: ts.ModuleKind.ES2022, moduleResolution: ts.ModuleResolutionKind.Bundler, removeComments: true };
ts.createProgram(fileNames, { ...options, ...esm, outDir: 'dist/esm', noCheck: true }).emit(undefined, write);
write('dist/esm/package.json', '{ "type": "module" }\n');

// For Node the modules are joined, since finding and loading each file would be most of the cost of an import. The
// entry points are the exports, and the files that threads start from.
const { exports, workers = [] } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = [...Object.values(exports).flatMap((conditions) => conditions.module ?? []), ...workers];
const bundle = await rollup({
  input: Object.fromEntries(entries.map((file) => [/^\.\/dist\/esm\/(.+)\.js$/.exec(file)[1], file])),
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  treeshake: false,
  // The decorator helpers that tsc emits look at `this`.
  context: 'this',
  onwarn({ message }) {
    throw new Error(message);
  },
});
const { output } = await bundle.generate({
  format: 'cjs',
  esModule: true,
  generatedCode: { preset: 'es2015', symbols: false },
  hoistTransitiveImports: false,
  // A shared chunk stays in the folder of its source, where `__dirname` expects it.
  chunkFileNames: ({ moduleIds }) => posix.join(relative('dist/esm', dirname(moduleIds.at(-1))), '[name].js'),
  manualChunks: entries.length > 1 ? { main: [exports['.'].module] } : undefined,
});
// One arrow in a message would make Node decode and scan the whole file as two bytes a character.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
for (const { fileName, code } of output) write(`dist/cjs/${fileName}`, code.replace(/[\u0080-\uffff]/g, escaped));

// What a deleted source file left behind goes last, so that `dist` is usable throughout.
for (const entry of readdirSync('dist', { recursive: true, withFileTypes: true })) {
  const file = resolve(entry.parentPath, entry.name);
  if (entry.isFile() && !written.has(file)) rmSync(file);
}
