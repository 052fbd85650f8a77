import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { Environment } from '../../environment/environment.js';
import { UnresolvedPlaceholderError } from '../../environment/placeholders.js';
import { BY_PROFILE, type ByProfile } from '../../environment/profiled-properties.js';
import { messageOf } from '../../errors.js';
import { ignore } from '../../objects.js';
import { applying, profilesNamedBy, type PropertyDocument } from './documents.js';
import { loadDocuments, pathOf } from './load-properties.js';
import { mergeProfiled } from './merge.js';
import { unreadable } from './property-file.js';

/** The weakest first. */
const EXTENSIONS = ['json', 'jsonc', 'yaml', 'yml', 'properties', 'env'];
const APPLICATION_FILE = new RegExp(`^application(?:-(.+))?\\.(${EXTENSIONS.join('|')})$`);

/** The context gives the same warnings, to its own logger. */
const SILENT = { warn: ignore, error: ignore };

interface ApplicationFile {
  readonly path: string;
  readonly profile: string | undefined;
  /** Throws if the file could not be read, which matters only where it applies. */
  documents(): PropertyDocument[];
}

/**
 * Reads `application.*`, `application-<profile>.*` and `.env` from a folder, in Spring Boot's order, for the
 * `properties` option. Any of them may choose the profiles, and the context's own choice wins. Each file is optional.
 */
export async function loadApplicationProperties(folder: string | URL = '.'): Promise<Record<string, string>> {
  const root = pathOf(
    folder,
    "loadApplicationProperties() takes a folder's path or file: URL. Give profiles to the context.",
  );
  const files: ApplicationFile[] = [];
  for (const location of await locationsIn(root)) files.push(...(await applicationFilesIn(location)));
  const variables = join(root, '.env');
  // Python's virtual environments are folders of this name.
  const local = (await kindOf(variables)) === 'file' ? await loadDocuments(variables) : [];

  const select = (profiles?: readonly string[]) => {
    const ordered = [undefined, ...(profiles ?? [])].flatMap((name) => files.filter(({ profile }) => profile === name));
    return mergeProfiled(applying([...ordered.flatMap((file) => file.documents()), ...local], profiles));
  };
  const named = profilesNamedBy(files.flatMap((file) => (file.profile ? [] : file.documents())));
  for (const { profile, path } of files) if (profile) named.set(profile, path);
  const withChoice = (owner: Record<string, string>) =>
    Object.defineProperty(owner, BY_PROFILE, { value: { owner, named, select } satisfies ByProfile });
  return withChoice(select(likelyProfiles(withChoice(select()))));
}

/** The profiles whose files a context with no other options would read. The result shows their values. */
function likelyProfiles(properties: Record<string, string>): readonly string[] | undefined {
  try {
    return new Environment({ properties, logger: SILENT }, undefined).appliedProfiles;
  } catch (error) {
    // The context may be given what is missing, and reports it otherwise.
    if (error instanceof UnresolvedPlaceholderError) return undefined;
    throw error;
  }
}

/** The folder, its `config` folder, and the folders in that one. */
async function locationsIn(root: string): Promise<string[]> {
  const config = join(root, 'config');
  if ((await kindOf(config)) !== 'folder') return [root];
  const locations = [root, config];
  // Kubernetes mounts a volume's files a second time, in folders that start with two dots.
  for (const name of (await namesIn(config)).filter((each) => !each.startsWith('..'))) {
    if ((await kindOf(join(config, name))) === 'folder') locations.push(join(config, name));
  }
  return locations;
}

/** Reads the files of every profile, because a context chooses among them when it is made, and cannot wait. */
async function applicationFilesIn(folder: string): Promise<ApplicationFile[]> {
  const found = (await namesIn(folder)).map((name) => APPLICATION_FILE.exec(name)).filter((match) => match !== null);
  found.sort((first, second) => EXTENSIONS.indexOf(first[2]!) - EXTENSIONS.indexOf(second[2]!));
  const files: ApplicationFile[] = [];
  for (const [name, profile] of found) {
    const path = join(folder, name);
    const documents = await loadDocuments(path).then(
      (loaded) => () => loaded,
      (error: unknown) => () => {
        throw error;
      },
    );
    files.push({ path, profile, documents });
  }
  return files;
}

async function namesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch((cause: NodeJS.ErrnoException) => {
    const known = {
      ENOENT: 'there is no such folder.',
      ENOTDIR: 'it is not a folder. Use loadProperties() for a file.',
    };
    throw unreadable(folder, undefined, known[cause.code as keyof typeof known] ?? messageOf(cause), { cause });
  });
  return names.sort();
}

function kindOf(path: string): Promise<'file' | 'folder' | undefined> {
  return stat(path).then(
    (stats) => (stats.isDirectory() ? 'folder' : 'file'),
    (cause: NodeJS.ErrnoException) => {
      if (cause.code === 'ENOENT' || cause.code === 'ENOTDIR') return undefined;
      throw unreadable(path, undefined, messageOf(cause), { cause });
    },
  );
}
