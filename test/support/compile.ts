import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

/** The two kinds of decorators, as compiler options. */
export const DECORATOR_MODES = {
  legacy: { experimentalDecorators: true, emitDecoratorMetadata: true },
  standard: {},
} satisfies Record<string, ts.CompilerOptions>;

const root = join(__dirname, '../..');
const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), (path) => readFileSync(path, 'utf8'));
const { options: baseOptions } = ts.parseJsonConfigFileContent(config, { ...ts.sys, readDirectory: () => [] }, root);

/**
 * Type-checks files as one program, against the built packages, and returns each error as `file:line message`.
 * An expect-error directive over a line that compiles is an error too, so one fixture can show both sides.
 */
export function typeErrors(files: readonly string[], options: ts.CompilerOptions = {}): string[] {
  const program = ts.createProgram(files, { ...baseOptions, configFilePath: join(root, 'tsconfig.json'), ...options });
  const diagnostics = files.flatMap((file) => {
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`There is no file ${file}.`);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  });
  return [...program.getGlobalDiagnostics(), ...diagnostics].map(({ file, start = 0, messageText }) => {
    const place = file ? `${file.fileName}:${file.getLineAndCharacterOfPosition(start).line + 1} ` : '';
    return place + ts.flattenDiagnosticMessageText(messageText, '\n');
  });
}

/** Compiles files to CommonJS in `outDir`, as tsc does, without minding type errors. They share one folder. */
export function emit(files: readonly string[], outDir: string, options: ts.CompilerOptions = {}): void {
  // What is emitted depends on the files alone, and leaving out the libraries saves seconds.
  const alone = { noLib: true, lib: undefined, types: [], noResolve: true, noCheck: true };
  const program = ts.createProgram(files, {
    ...baseOptions,
    ...alone,
    rootDir: dirname(files[0]!),
    outDir,
    ...options,
  });
  if (program.emit().emitSkipped) throw new Error(`Could not compile ${files.join(', ')}.`);
}

/** The declaration file that tsc writes for a file. It throws if a type cannot be named. */
export function declarationOf(file: string): string {
  const options = { configFilePath: join(root, 'tsconfig.json'), declaration: true, emitDeclarationOnly: true };
  const program = ts.createProgram([file], { ...baseOptions, ...options });
  let declaration = '';
  const { diagnostics } = program.emit(program.getSourceFile(file), (_, text) => (declaration = text));
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  return declaration;
}
