import type { BeanFactory } from '../context/bean-factory.js';
import { EspalierError } from '../errors.js';
import { hasMethod, ignore } from '../objects.js';
import type { Visit } from '../scopes/visit.js';
import { requestOpener } from './request-opener.js';

/** A body that was given whole is one chunk and an end, so its request ends even if nobody reads it. */
const READ_AHEAD = { highWaterMark: 2 };

type SessionId = string | false | null | undefined;

/** The options of `fetchScope` and `honoScope`. */
export interface FetchScopeOptions<Source> {
  /** The session that a request belongs to, if any. The id must be one that you have verified. */
  sessionId?: ((source: Source) => SessionId | PromiseLike<SessionId>) | undefined;
}

/** What `honoScope` uses of Hono's `Context`. */
interface HonoContext {
  readonly req: { readonly raw: Request; header(name: string): string | undefined };
  readonly finalized: boolean;
  res: Response;
}

/**
 * Wraps a `fetch`-style handler, so that each call runs in a request scope. The request ends once the handler has
 * settled and the body of its response has ended, failed or been cancelled, which an aborted request causes too.
 * If the session cannot be opened, the call rejects.
 */
export function fetchScope<Args extends [request: Request, ...rest: unknown[]], Result extends Response | undefined>(
  context: BeanFactory,
  handler: (...args: Args) => Result | PromiseLike<Result>,
  options: FetchScopeOptions<Args[0]> = {},
): (...args: Args) => Promise<Response | Extract<Result, undefined>> {
  if (typeof handler !== 'function') {
    throw new EspalierError('INVALID_OPTION', 'fetchScope() takes a function: fetchScope(context, app.fetch).');
  }
  const serve = server(context, 'fetchScope', options);
  return function (this: unknown, ...args) {
    return serve(args[0], args[0], () => handler.apply(this, args)) as Promise<Response>;
  };
}

/** `fetchScope` as middleware for Hono's `app.use`. `sessionId` gets Hono's context, and `onError` its failures. */
export function honoScope<Context extends HonoContext = HonoContext>(
  context: BeanFactory,
  options: FetchScopeOptions<Context> = {},
): (hono: HonoContext, next: () => Promise<void>) => Promise<void> {
  const serve = server(context, 'honoScope', options);
  return async (hono, next) => {
    const response = await serve(hono as Context, hono.req.raw, async () => {
      await next();
      // Reading `res` would make up a response, and hide from Hono that the handler gave none.
      return hono.finalized ? hono.res : undefined;
    });
    if (response && response !== hono.res) hono.res = response;
  };
}

function server<Source>(context: BeanFactory, caller: string, { sessionId }: FetchScopeOptions<Source>) {
  const open = requestOpener(context, caller);
  return async (source: Source, request: Request, handle: () => unknown): Promise<Response | undefined> => {
    const id = sessionId && (await sessionId(source));
    const visit = await new Promise<Visit>((resolve, reject) => open(id, resolve, reject));
    try {
      return endWithBody(visit, request, (await visit.run(handle)) as Response | undefined);
    } catch (error) {
      void visit.release();
      throw error;
    }
  };
}

/** The response to send in place of the handler's. Its body is produced inside the visit, and releases it. */
function endWithBody(visit: Visit, request: Request, response: Response | undefined): Response | undefined {
  const body = response?.body;
  // Only `fetch` can make a response with a status beyond 599, so that one is passed on as it is.
  if (!body || !hasMethod(body, 'getReader') || body.locked || response.status > 599) {
    void visit.release();
    return response;
  }

  // No server reads these bodies, and not every one cancels them.
  const isUnwanted = request.method === 'HEAD' || request.signal.aborted;
  const relay = new BodyRelay(visit, request, body.getReader());
  const relayed = new Response(isUnwanted ? null : new ReadableStream(relay, READ_AHEAD), response);
  if (isUnwanted) relay.abort();
  return relayed;
}

/** The source of a stream that passes a body on, and releases the visit however that body ends. */
class BodyRelay {
  #isOpen = true;

  constructor(
    private readonly visit: Visit,
    /** Kept whole, since the signal of a request that has been collected never aborts. */
    private readonly request: Request,
    private readonly reader: ReadableStreamDefaultReader<Uint8Array>,
  ) {}

  readonly abort = (): void => void this.cancel(this.request.signal.reason).catch(ignore);

  start(): void {
    this.request.signal.addEventListener('abort', this.abort);
    // A body may fail while nobody is reading it.
    this.reader.closed.catch(() => this.#end());
  }

  async pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const chunk = await this.visit.run(() => this.reader.read());
    if (!chunk.done) return controller.enqueue(chunk.value);
    // A body that was cut short must not look complete.
    if (!this.#isOpen) return controller.error(this.request.signal.reason);
    controller.close();
    this.#end();
  }

  async cancel(reason: unknown): Promise<void> {
    if (!this.#close()) return;
    try {
      await this.visit.run(() => this.reader.cancel(reason));
    } finally {
      void this.visit.release();
    }
  }

  #end(): void {
    if (this.#close()) void this.visit.release();
  }

  /** Returns whether it was still open. */
  #close(): boolean {
    const wasOpen = this.#isOpen;
    this.#isOpen = false;
    this.request.signal.removeEventListener('abort', this.abort);
    return wasOpen;
  }
}
