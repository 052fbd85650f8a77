import { relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { glob } from 'tinyglobby';
import { EspalierError, messageOf } from '../errors.js';
import { isUseOf } from '../metadata/annotation.js';
import { Component, ConfigurationProperties } from '../metadata/decorators.js';
import { type Class, isClass } from '../metadata/keys.js';
import { declaredAnnotations } from '../metadata/store.js';
import { isObject, toList } from '../objects.js';
import { entryFile, loadModule } from './load-module.js';

const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/;
const DECLARATION = /\.d\.[cm]?ts$/;

/**
 * Loads the source files that match, and returns the components that they export, by path and then by export name.
 * Globs start from `cwd`, and one that begins with `!` excludes. It skips declaration files, `node_modules`, and the
 * program's entry file, which may be waiting for this very call.
 */
export async function scan(
  globs: string | readonly string[],
  options: { cwd?: string | URL | undefined } = {},
): Promise<Class[]> {
  const { cwd = '.' } = options;
  const root = typeof cwd === 'string' && !cwd.startsWith('file:') ? resolve(cwd) : fileURLToPath(cwd);
  const found = new Set<Class>();
  for (const file of await findFiles(toList(globs), root)) {
    try {
      for (const value of exportsOf(await loadModule(file))) if (isComponent(value)) found.add(value);
    } catch (cause) {
      throw new EspalierError('SCAN', `Could not load ${file}: ${messageOf(cause)}`, { cause });
    }
  }
  return [...found];
}

async function findFiles(globs: readonly string[], cwd: string): Promise<string[]> {
  const isExclusion = (pattern: string) => /^!(?!\()/.test(pattern);
  if (globs.some((pattern) => typeof pattern !== 'string' || !pattern) || globs.every(isExclusion)) {
    throw new EspalierError('SCAN', "scan() takes a glob or a list of globs, such as 'services/**/*.js'.");
  }
  const ignore = ['**/node_modules/**', ...globs.filter(isExclusion).map((pattern) => pattern.slice(1))];
  const entry = entryFile();
  // `ignore` alone misses the packages of a folder outside `cwd`.
  const isWanted = (file: string) =>
    SOURCE.test(file) &&
    !DECLARATION.test(file) &&
    file !== entry &&
    !relative(cwd, file).split(sep).includes('node_modules');

  const files = new Set<string>();
  const unmatched: string[] = [];
  for (const pattern of globs.filter((each) => !isExclusion(each))) {
    const matches = (await glob(pattern, { cwd, ignore, absolute: true })).filter((file) => isWanted(resolve(file)));
    if (matches.length === 0) unmatched.push(`No source file matches "${pattern}" in ${cwd}.`);
    for (const file of matches) files.add(file);
  }
  if (unmatched.length > 0) {
    const fix = 'correct the glob, or pass the folder that it starts from as `cwd`';
    throw new EspalierError('SCAN', `${unmatched.join('\n')}\n   fix: ${fix}`);
  }
  // Sorted while they still have forward slashes, so that the order is the same on every system.
  return [...files].sort().map((file) => resolve(file));
}

/** `module.exports` may itself be the class. Names are sorted, as an ES module has them. */
function exportsOf(loaded: unknown): unknown[] {
  if (!isObject(loaded)) return [];
  const names = Object.keys(loaded).sort();
  return [loaded, ...names.map((name): unknown => Reflect.get(loaded, name))];
}

function isComponent(value: unknown): value is Class {
  return (
    isClass(value) &&
    declaredAnnotations(value).some((use) => isUseOf(Component, use) || isUseOf(ConfigurationProperties, use))
  );
}
