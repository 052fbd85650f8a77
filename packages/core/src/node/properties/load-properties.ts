import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BY_PROFILE, type ByProfile } from '../../environment/profiled-properties.js';
import { EspalierError } from '../../errors.js';
import { applying, documentsOf, profilesNamedBy, type PropertyDocument } from './documents.js';
import { readEnv } from './env.js';
import { readJavaProperties } from './java-properties.js';
import { readJson } from './json.js';
import { merge, mergeProfiled } from './merge.js';
import { PropertyFile, unreadable } from './property-file.js';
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
 * A later file wins, however it spells a key, and replaces a list whole. A document with `on-profile` is left to the
 * context, which applies it if that profile is active.
 */
export async function loadProperties(...files: (string | URL)[]): Promise<Record<string, string>> {
  const usage = 'loadProperties() takes paths and file: URLs, each as its own argument.';
  const loaded: PropertyDocument[][] = [];
  for (const file of files) loaded.push(await loadDocuments(pathOf(file, usage)));
  const documents = loaded.flat();
  if (documents.every(({ onProfile }) => onProfile.length === 0)) return merge(documents);

  const select = (profiles?: readonly string[]) => mergeProfiled(applying(documents, profiles));
  const owner = select();
  // Enumerable, so that a context can tell a copy, and warn of what that has lost.
  return Object.assign(owner, {
    [BY_PROFILE]: { owner, named: profilesNamedBy(documents), select } satisfies ByProfile,
  });
}

export function pathOf(file: string | URL, usage: string): string {
  if (typeof file === 'string') return file;
  if (file?.protocol === 'file:') return fileURLToPath(file);
  throw new EspalierError('PROPERTY_FILE', usage);
}

export async function loadDocuments(name: string): Promise<PropertyDocument[]> {
  const read = READERS.find(([fileName]) => fileName.test(basename(name)))?.[1];
  if (!read) {
    throw unreadable(name, undefined, 'its format is unknown. End its name in .env, .properties, .json or .yaml.');
  }
  const file = new PropertyFile(name, await readText(name));
  if (file.text.startsWith('```')) throw file.error(0, 'this is a Markdown fence. Remove it, and the one at the end.');
  await read(file);
  return documentsOf(file);
}
