// Builds the package in the current folder: CommonJS with types for Node, and ESM for bundlers.
import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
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

const commonJs = ts.createProgram(fileNames, { ...options, outDir: 'dist/cjs', declaration: true });
const diagnostics = ts.getPreEmitDiagnostics(commonJs);
if (diagnostics.length > 0) fail(diagnostics);
commonJs.emit(undefined, write);

const esm = { module: ts.ModuleKind.ES2022, moduleResolution: ts.ModuleResolutionKind.Bundler };
ts.createProgram(fileNames, { ...options, ...esm, outDir: 'dist/esm', noCheck: true }).emit(undefined, write);
write('dist/esm/package.json', '{ "type": "module" }\n');

// What a deleted source file left behind goes last, so that `dist` is usable throughout.
for (const entry of readdirSync('dist', { recursive: true, withFileTypes: true })) {
  const file = resolve(entry.parentPath, entry.name);
  if (entry.isFile() && !written.has(file)) rmSync(file);
}
