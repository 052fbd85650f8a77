import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

/** A thread inherits the flags that load tsx, but on Node 20 tsx hooks `import` on the main thread alone. */
export async function keepTsx(url: string): Promise<void> {
  const flag = process.execArgv.find((each) => /(^|[=/\\])tsx($|[/\\])/.test(each))?.replace(/^--[\w-]+=/, '');
  if (flag === undefined) return;
  // Only the ESM build of its API finds its hooks.
  const api = createRequire(flag.startsWith('tsx') ? url : flag)
    .resolve('tsx/esm/api')
    .replace(/\.cjs$/, '.mjs');
  ((await import(pathToFileURL(api).href)) as { register(): void }).register();
}
