// The module that piscina runs on each thread.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { type ApplicationContext, decodeValue, type Encoded, EspalierError } from '@espalier/core';
import { encodeFailure, messageOf, type Reply } from '../remote/message.js';
import { Receiver } from '../remote/receiver.js';
import { type Request, workerUrl } from './protocol.js';
import { ThreadPoolTaskExecutor } from './thread-pool-task-executor.js';

let side: Promise<{ context: ApplicationContext; receiver: Receiver }> | undefined;
/** A thread has one call at a time. */
let cancellation = new AbortController();

export async function handle(request: Request): Promise<Reply> {
  try {
    return { value: await perform(request) };
  } catch (error) {
    return encodeFailure(error);
  }
}

async function perform(request: Request): Promise<Encoded> {
  if (!('do' in request)) {
    if (cancellation.signal.aborted) cancellation = new AbortController();
    const { signal } = cancellation;
    return (await (side ??= boot(workerUrl!))).receiver.run(request, signal);
  }
  if (request.do === 'abort') cancellation.abort(decodeValue(request.reason));
  else if (request.do === 'start') await (side ??= boot(workerUrl!));
  else await (await side)?.context.close();
  return null;
}

async function boot(url: string) {
  try {
    await keepTsx(url);
    const module = (await import(url)) as { default?: { default?: unknown } };
    const start: unknown = module.default?.default ?? module.default;
    const context = typeof start === 'function' ? ((await start()) as ApplicationContext | undefined) : undefined;
    if (typeof context?.getBean !== 'function') {
      throw new Error('its default export must be a function such as () => ApplicationContext.start([AppConfig])');
    }
    const admit = (executor: unknown) =>
      executor instanceof ThreadPoolTaskExecutor ? executor.propagation : undefined;
    return { context, receiver: new Receiver(context, 'a ThreadPoolTaskExecutor', admit) };
  } catch (cause) {
    throw new EspalierError('WORKER_FAILED', `The worker ${url} could not start: ${messageOf(cause)}`, {
      cause,
    });
  }
}

/** A thread inherits the flags that load tsx, but on Node 20 tsx hooks `import` on the main thread alone. */
async function keepTsx(url: string): Promise<void> {
  const flag = process.execArgv.find((each) => /(^|[=/\\])tsx($|[/\\])/.test(each))?.replace(/^--[\w-]+=/, '');
  if (flag === undefined) return;
  // Only the ESM build of its API finds its hooks.
  const api = createRequire(flag.startsWith('tsx') ? url : flag)
    .resolve('tsx/esm/api')
    .replace(/\.cjs$/, '.mjs');
  ((await import(pathToFileURL(api).href)) as { register(): void }).register();
}
