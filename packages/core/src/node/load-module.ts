import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isObject } from '../objects.js';

/**
 * Loads a file as the application itself would. Under tsx and Jest, `require` and `import` keep separate copies of a
 * module, and the wrong one has classes that match no key of the application.
 */
export async function loadModule(file: string): Promise<unknown> {
  const require = createRequire(file);
  const viaImport = (): Promise<unknown> => import(pathToFileURL(file).href);
  if (isEsModule(file) && !require.cache[file]) {
    try {
      return await viaImport();
    } catch (error) {
      // Jest has no `import()` unless a flag turns it on, and compiles everything to CommonJS.
      if (!codeOf(error).startsWith('ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING')) throw error;
    }
  }
  try {
    return require(file);
  } catch (error) {
    // Only its syntax showed it to be an ES module.
    if (['ERR_REQUIRE_ESM', 'ERR_REQUIRE_ASYNC_MODULE'].includes(codeOf(error))) return viaImport();
    throw error;
  }
}

/** The file that the process was started with, if there is one. */
export function entryFile(): string | undefined {
  const [, script] = process.argv;
  try {
    return script && createRequire(script).resolve(script);
  } catch {
    return undefined;
  }
}

function isEsModule(file: string): boolean {
  if (/\.[cm][jt]s$/.test(file)) return /\.m[jt]s$/.test(file);
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (existsSync(manifest)) {
      return (JSON.parse(readFileSync(manifest, 'utf8').trimStart()) as { type?: string }).type === 'module';
    }
    if (folder === dirname(folder)) return false;
  }
}

function codeOf(error: unknown): string {
  return isObject(error) && 'code' in error ? String(error.code) : '';
}
