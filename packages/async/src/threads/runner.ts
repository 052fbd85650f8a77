// The module that piscina runs on each thread.
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { type ApplicationContext, decodeValue } from '@espalier/core';
import { watchAbort } from '@espalier/core/toolkit';
import { encodeFailure, type Reply } from '../remote/message.js';
import { type Admission, Receiver } from '../remote/receiver.js';
import { keepTsx } from './keep-tsx.js';
import { type LineMessage, type Order, startFailure, workerUrl } from './protocol.js';
import { ThreadPoolTaskExecutor } from './thread-pool-task-executor.js';

/** Gives the function that stops the thread's context, once that is up. */
let serving: Promise<() => Promise<void>> | undefined;

export async function obey(order: Order): Promise<Reply> {
  try {
    if (order.do === 'start') await (serving = boot(workerUrl!).then((context) => serve(order.line, context)));
    else await serving?.then((stop) => stop());
    return { value: null };
  } catch (error) {
    return encodeFailure(error);
  }
}

/** Runs the calls that come on the line, which they do one at a time. It returns how to stop. */
function serve(line: MessagePort, context: ApplicationContext): () => Promise<void> {
  const receiver = new Receiver(context, 'a ThreadPoolTaskExecutor', admit);
  const reply = (outcome: Reply) => line.postMessage(JSON.stringify(outcome));
  let cancellation = newCancellation();
  const receive = (json: string) => {
    const message = JSON.parse(json) as LineMessage;
    if ('abort' in message) return cancellation.abort(decodeValue(message.abort));
    if (cancellation.signal.aborted) cancellation = newCancellation();
    receiver.run(message, cancellation.signal).then(
      (value) => reply({ value }),
      (error: unknown) => reply(encodeFailure(error)),
    );
  };
  // A method begins in a microtask, as its first call must, so that its awaits and ticks always take the same turns.
  line.on('message', (json: string) => void Promise.resolve(json).then(receive));
  return () => {
    // The order to stop comes by another port, and may have overtaken an abort.
    for (let unread; (unread = receiveMessageOnPort(line));) receive(unread.message as string);
    return context.close();
  };
}

function newCancellation(): AbortController {
  const controller = new AbortController();
  // A standing watch, since adding and removing a real listener would be the dearest part of each call.
  watchAbort(controller.signal, () => {});
  return controller;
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
    throw startFailure('WORKER_FAILED', url, cause);
  }
}
