// The module that piscina runs on each thread.
import { type ApplicationContext, decodeValue, type Encoded, EspalierError } from '@espalier/core';
import { encodeFailure, messageOf, type Reply } from '../remote/message.js';
import { type Admission, Receiver } from '../remote/receiver.js';
import { watchAbort } from '../tasks/abort-watch.js';
import { keepTsx } from './keep-tsx.js';
import { type Order, type Request, workerUrl } from './protocol.js';
import { ThreadPoolTaskExecutor } from './thread-pool-task-executor.js';

let booting: Promise<ApplicationContext> | undefined;
/** There once `start` is answered, which a pool waits for before it sends a call. */
let receiver: Receiver | undefined;
/** A thread has one call at a time. */
let cancellation = newCancellation();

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
  if (cancellation.signal.aborted) cancellation = newCancellation();
  return receiver!.run(request, cancellation.signal);
}

function newCancellation(): AbortController {
  const controller = new AbortController();
  // A standing watch, since adding and removing a real listener would be the dearest part of each call.
  watchAbort(controller.signal, () => {});
  return controller;
}

async function obey(order: Order): Promise<null> {
  switch (order.do) {
    case 'start':
      booting = boot(workerUrl!);
      receiver = new Receiver(await booting, 'a ThreadPoolTaskExecutor', admit);
      break;
    case 'abort':
      cancellation.abort(decodeValue(order.reason));
      break;
    case 'stop':
      await (await booting)?.close();
  }
  return null;
}

const admit: Admission = (executor) => (executor instanceof ThreadPoolTaskExecutor ? executor.propagation : undefined);

async function boot(url: string): Promise<ApplicationContext> {
  try {
    await keepTsx(url);
    const module = (await import(url)) as { default?: { default?: unknown } };
    // A module that was compiled to CommonJS has its default export one level down.
    const start: unknown = module.default?.default ?? module.default;
    const context = typeof start === 'function' ? ((await start()) as ApplicationContext | undefined) : undefined;
    if (typeof context?.getBean !== 'function') {
      throw new Error('its default export must be a function such as () => ApplicationContext.start([AppConfig])');
    }
    return context;
  } catch (cause) {
    throw new EspalierError('WORKER_FAILED', `The worker ${url} could not start: ${messageOf(cause)}`, { cause });
  }
}
