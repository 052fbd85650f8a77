import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { canonicalKey, LITERALS, ORIGINS } from '../../environment/property-source.js';
import { EspalierError } from '../../errors.js';
import { readEnv } from './env.js';
import { readJavaProperties } from './java-properties.js';
import { readJson } from './json.js';
import { type Entry, PropertyFile, unreadable } from './property-file.js';
import { readText } from './read-text.js';
import { readYaml } from './yaml.js';

const READERS: readonly [fileName: RegExp, read: (file: PropertyFile) => Promise<void>][] = [
  [/\.jsonc?$/i, readJson],
  [/\.ya?ml$/i, readYaml],
  [/\.properties$/i, readJavaProperties],
  [/\.env(\.|$)/i, readEnv],
];

/**
 * Reads `.env`, `.properties`, JSON and YAML files into one flat object with dotted keys, for the `properties` option.
 * A later file wins, however it spells a key, and replaces a list whole.
 */
export async function loadProperties(...files: (string | URL)[]): Promise<Record<string, string>> {
  const loaded: PropertyFile[] = [];
  for (const file of files) loaded.push(await load(pathOf(file)));

  const values = new Map<string, string>();
  const origins = new Map<string, string>();
  for (const [{ name }, entries] of winningEntries(loaded)) {
    for (const { key, value, line } of entries) {
      values.set(key, value);
      origins.set(key, `${name}:${line}`);
    }
  }
  const literals = new Map<string, unknown>();
  for (const { key, literal } of loaded.flatMap((file) => file.entries)) {
    if (literal !== undefined) literals.set(canonicalKey(key), literal);
  }
  // Unlike assignment, `fromEntries` makes `__proto__` a key like any other.
  return Object.defineProperties(Object.fromEntries(values), {
    [ORIGINS]: { value: origins },
    [LITERALS]: { value: literals },
  });
}

function pathOf(file: string | URL): string {
  if (typeof file === 'string') return file;
  if (file?.protocol === 'file:') return fileURLToPath(file);
  throw new EspalierError('PROPERTY_FILE', 'loadProperties() takes paths and file: URLs, each as its own argument.');
}

async function load(name: string): Promise<PropertyFile> {
  const read = READERS.find(([fileName]) => fileName.test(basename(name)))?.[1];
  if (!read) {
    throw unreadable(name, undefined, 'its format is unknown. End its name in .env, .properties, .json or .yaml.');
  }
  const file = new PropertyFile(name, await readText(name));
  if (file.text.startsWith('```')) throw file.error(0, 'this is a Markdown fence. Remove it, and the one at the end.');
  await read(file);
  return file;
}

/** For each file, the entries of the settings that no later file has. A whole list is one setting. */
function winningEntries(files: readonly PropertyFile[]): [PropertyFile, Entry[]][] {
  const lists = new Set<string>();
  for (const { key } of files.flatMap((file) => file.entries)) {
    const index = key.search(/\[\d+\]/);
    if (index > 0) lists.add(canonicalKey(key.slice(0, index)));
  }
  const settingOf = (key: string): string => {
    const canonical = canonicalKey(key);
    for (const { index } of canonical.matchAll(/_\d+(?=_|$)/g)) {
      if (lists.has(canonical.slice(0, index))) return canonical.slice(0, index);
    }
    return canonical;
  };

  const owners = new Map<string, PropertyFile>();
  for (const file of files) for (const { key } of file.entries) owners.set(settingOf(key), file);
  return files.map((file) => [file, file.entries.filter(({ key }) => owners.get(settingOf(key)) === file)]);
}
