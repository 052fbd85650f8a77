import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';

const PRELOAD = { type: 'string', multiple: true } as const;
const PRELOAD_FLAGS = {
  import: PRELOAD,
  require: { ...PRELOAD, short: 'r' },
  loader: PRELOAD,
  'experimental-loader': PRELOAD,
};

const BY_NAME = /^tsx($|\/)/;
const BY_PATH = /[/\\]tsx[/\\]dist[/\\]/;

/** A thread inherits the flags that load tsx, but on Node 20 tsx hooks `import` on the main thread alone. */
export async function keepTsx(workerUrl: string): Promise<void> {
  const tsx = preloadedModules().find((each) => BY_NAME.test(each) || BY_PATH.test(each));
  if (tsx === undefined) return;
  // Only the ESM build of its API finds its hooks.
  const api = findApi(tsx, workerUrl).replace(/\.cjs$/, '.mjs');
  ((await import(pathToFileURL(api).href)) as { register(): void }).register();
}

function preloadedModules(): string[] {
  const args = [...wordsOf(process.env.NODE_OPTIONS ?? ''), ...process.execArgv];
  const { tokens } = parseArgs({ args, options: PRELOAD_FLAGS, strict: false, tokens: true });
  return tokens.flatMap((token) => (token.kind === 'option' && token.name in PRELOAD_FLAGS ? (token.value ?? []) : []));
}

/** Splits as Node does: at spaces outside double quotes, inside which a backslash escapes. */
function wordsOf(options: string): string[] {
  const words = options.match(/(?:"(?:\\.|[^"\\])*"|[^ "])+/g) ?? [];
  return words.map((word) => word.replace(/"((?:\\.|[^"\\])*)"/g, (_, text: string) => text.replace(/\\(.)/g, '$1')));
}

/** Node looks for a name from the working directory, but the program may have left that since. */
function findApi(tsx: string, workerUrl: string): string {
  const from = (place: string) => createRequire(place).resolve('tsx/esm/api');
  if (!BY_NAME.test(tsx)) return from(tsx.startsWith('file:') ? tsx : resolve(tsx));
  try {
    return from(join(process.cwd(), '/'));
  } catch {
    return from(workerUrl);
  }
}
