import { pathToFileURL } from 'node:url';
import { EspalierError } from '../errors.js';
import { isUseOf } from '../metadata/annotation.js';
import { Component, ConfigurationProperties } from '../metadata/decorators.js';
import { type Class, isClass } from '../metadata/keys.js';
import { declaredAnnotations } from '../metadata/store.js';
import { toList } from '../objects.js';

/** Loads the files that match, and returns the components that they export, by path and then by export name. */
export async function scan(globs: string | readonly string[], { cwd }: { cwd?: string | URL } = {}): Promise<Class[]> {
  const { glob } = await import('tinyglobby');
  const files = (await glob(toList(globs), { cwd, absolute: true })).sort();
  if (files.length === 0) throw new EspalierError('SCAN', `Nothing matches ${toList(globs).join(', ')}.`);
  const found = new Set<Class>();
  for (const file of files) {
    for (const value of Object.values((await import(pathToFileURL(file).href)) as object)) {
      if (isComponent(value)) found.add(value);
    }
  }
  return [...found];
}

function isComponent(value: unknown): value is Class {
  return (
    isClass(value) &&
    declaredAnnotations(value).some((use) => isUseOf(Component, use) || isUseOf(ConfigurationProperties, use))
  );
}
