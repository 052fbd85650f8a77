// The module that piscina runs on each thread.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { type ApplicationContext, decodeValue, type Encoded, EspalierError } from '@espalier/core';
import { encodeFailure, messageOf, type Reply } from '../remote/message.js';
import { Receiver } from '../remote/receiver.js';
import { type Order, type Request, workerUrl } from './protocol.js';
import { ThreadPoolTaskExecutor } from './thread-pool-task-executor.js';

let booting: Promise<{ context: ApplicationContext; receiver: Receiver }> | undefined;
/** There once `start` is answered, which a pool waits for before it sends a call. */
let receiver: Receiver | undefined;
/** A thread has one call at a time. */
let cancellation = new AbortController();

/** Requests and replies travel as JSON, since a string is much cheaper to pass between threads than an object. */
export function handle(request: string): Promise<string> {
  const reply = (outcome: Reply) => JSON.stringify(outcome);
  return perform(JSON.parse(request) as Request).then(
    (value) => reply({ value }),
    (error: unknown) => reply(encodeFailure(error)),
  );
}

function perform(request: Request): Promise<Encoded> {
  if ('do' in request) return obey(request);
  if (cancellation.signal.aborted) cancellation = new AbortController();
  return receiver!.run(request, cancellation.signal);
}

async function obey(order: Order): Promise<null> {
  if (order.do === 'abort') cancellation.abort(decodeValue(order.reason));
  else if (order.do === 'start') ({ receiver } = await (booting ??= boot(workerUrl!)));
  else await (await booting)?.context.close();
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
