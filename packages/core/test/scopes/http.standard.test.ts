import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { join } from 'node:path';
import { type ApplicationContext, Component, PreDestroy, provider, type Provider, SessionScope } from '@espalier/core';
import { requestScope } from '@espalier/core/node';
import express from 'express';
import fastify, { type FastifyRequest } from 'fastify';
import { deferred, turns } from '../../../../test/support/index.js';
import { start } from './support.js';

@Component({ scope: 'session' })
class History {
  names: string[] = [];
}

@Component({ scope: 'request', deps: [provider(History)] })
class Call {
  readonly ended = deferred();
  destroyed = 0;
  lastWords: string | undefined;
  constructor(readonly history: Provider<History>) {}
  @PreDestroy() async close() {
    await turns();
    this.destroyed++;
    if (this.lastWords) this.history().names.push(this.lastWords);
    this.ended.resolve();
  }
}

type Handler = (body: string, response: ServerResponse) => string | Promise<string>;

function sessionOf({ headers }: Pick<IncomingMessage, 'headers'>) {
  if (headers.session === 'forged') throw new Error('bad signature');
  return headers.session as string | undefined;
}

const frameworks: Record<string, (context: ApplicationContext, handle: Handler) => Server | Promise<Server>> = {
  'node:http'(context, handle) {
    const scoped = requestScope<IncomingMessage>(context, { sessionId: sessionOf });
    return createServer((request, response) =>
      scoped(request, response, (error) => {
        const fail = () => response.writeHead(500).end();
        if (error) return fail();
        let body = '';
        request.on('data', (chunk: Buffer) => (body += chunk.toString()));
        return request.on('end', () => void (async () => response.end(await handle(body, response)))().catch(fail));
      }),
    );
  },
  Express(context, handle) {
    const app = express();
    app.use(requestScope(context, { sessionId: (request: express.Request) => sessionOf(request) }), express.text());
    app.post('/', async (request, response) => response.send(await handle(request.body, response)));
    return createServer(app);
  },
  async Fastify(context, handle) {
    const app = fastify();
    app.addHook('onRequest', requestScope(context, { sessionId: (request: FastifyRequest) => sessionOf(request) }));
    app.post('/', async (request, reply) => handle(request.body as string, reply.raw));
    await app.ready();
    return app.server;
  },
};

const servers: Server[] = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

async function listen(server: Server) {
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const post = async (body: string, session?: string) => {
    const response = await fetch(`http://127.0.0.1:${port}`, {
      method: 'POST',
      body,
      headers: session ? { session } : {},
    });
    const text = await response.text();
    return response.ok ? text : response.status;
  };
  return { post, dial: () => connect(port, '127.0.0.1') };
}

const HEAD = 'POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: text/plain\r\nContent-Length: 1\r\n';

describe.each(Object.entries(frameworks))('%s', (_, create) => {
  async function serve(handle: (call: Call, ...args: Parameters<Handler>) => ReturnType<Handler>) {
    const store = new Map([['espalier:session:future', '{"version":2}']]);
    const context = await start([Call, History], { scopes: { session: new SessionScope({ store }) } });
    const server = await create(context, (...args) => handle(context.getBean(Call), ...args));
    return { context, server, ...(await listen(server)) };
  }

  test('each request has its own bean after a large body is parsed, which is destroyed once', async () => {
    const calls = new Set<Call>();
    const { post, context } = await serve(async (call, body) => {
      calls.add(call);
      await turns();
      return `${body[0]} ${context.getBean(Call) === call}`;
    });
    expect(await Promise.all(['a', 'b'].map((name) => post(name.repeat(90_000))))).toEqual(['a true', 'b true']);
    for (const call of calls) await call.ended.promise;
    await context.close();
    expect([...calls].map((call) => call.destroyed)).toEqual([1, 1]);
  });

  test.each(['', 'Session: a\r\n'])('a disconnect ends the request, after its close listeners %j', async (header) => {
    const [arrived, atClose] = [deferred<Call>(), deferred<Call>()];
    const { dial, context, server } = await serve((call, _, response) => {
      response.on('close', () => atClose.resolve(context.getBean(Call)));
      arrived.resolve(call);
      return deferred<string>().promise;
    });
    const socket = dial();
    socket.write(`${HEAD}${header}\r\n`);
    await once(server, 'request');
    await turns();
    socket.write('a');
    const call = await arrived.promise;
    socket.destroy();
    expect(await atClose.promise).toBe(call);
    await call.ended.promise;
    expect(call.destroyed).toBe(1);
  });

  test('a disconnect ends pipelined requests too', async () => {
    const calls: Call[] = [];
    const arrived = deferred();
    const { dial } = await serve((call) => {
      if (calls.push(call) === 3) arrived.resolve();
      return deferred<string>().promise;
    });
    const socket = dial();
    socket.write(`${HEAD}\r\na`.repeat(3));
    await arrived.promise;
    socket.destroy();
    for (const call of calls) await call.ended.promise;
    expect(calls.map((call) => call.destroyed)).toEqual([1, 1, 1]);
  });

  test('requests share a session by its id, and one without an id has none', async () => {
    const { post } = await serve((call, body) => {
      call.history().names.push(body);
      return call.history().names.join();
    });
    expect([await post('1', 'a'), await post('2', 'b'), await post('3', 'a'), await post('4')]).toEqual([
      '1',
      '2',
      '1,3',
      500,
    ]);
  });

  test('the session outlasts the destroy hooks of the request', async () => {
    let served!: Call;
    const { post } = await serve((call, body) => {
      served = Object.assign(call, { lastWords: body });
      return call.history().names.join();
    });
    await post('bye', 'a');
    await served.ended.promise;
    expect(await post('', 'a')).toBe('bye');
  });

  test('a failing handler, session id or store reaches the error handling', async () => {
    const { post } = await serve((_, body) => {
      if (body === 'fail') throw new Error('declined');
      return body;
    });
    const answers = [post('fail', 'a'), post('ok', 'forged'), post('ok', 'future'), post('ok', 'a')];
    expect(await Promise.all(answers)).toEqual([500, 500, 500, 'ok']);
  });
});

test('a handler that returns a promise keeps its beans through a disconnect', async () => {
  const context = await start([Call, History]);
  const scoped = requestScope(context);
  const [arrived, finished] = [deferred<Call>(), deferred<number>()];
  const { dial } = await listen(
    createServer((request, response) =>
      scoped(request, response, async () => {
        arrived.resolve(context.getBean(Call));
        await once(response, 'close');
        await turns(10);
        finished.resolve(context.getBean(Call).destroyed);
      }),
    ),
  );
  const socket = dial();
  socket.write(`${HEAD}\r\na`);
  const call = await arrived.promise;
  socket.destroy();
  expect(await finished.promise).toBe(0);
  await call.ended.promise;
});

test('the middleware fits the types of Express and Fastify without options', async () => {
  const context = await start([Call, History]);
  const app = fastify().addHook('onRequest', requestScope(context));
  app.post('/', () => context.getBean(Call).destroyed);
  await app.ready();
  const other = express().use(requestScope(context));
  other.post('/', (_, response) => response.json(context.getBean(Call).destroyed));
  for (const server of [app.server, createServer(other)]) expect(await (await listen(server)).post('a')).toBe('0');
});

test("a request made by Fastify's inject() ends too", () => {
  const { stdout } = spawnSync(process.execPath, [join(__dirname, 'fixtures/inject.cjs')], { encoding: 'utf8' });
  expect(stdout.trim().split('\n').sort()).toEqual(['destroyed', '{"id":1}']);
});

test.each([
  ['', 'sync'],
  ['a', 'sync'],
  ['a', 'async'],
])('an error that nothing catches reaches the process: session %j, %s', (...args) => {
  const program = join(__dirname, 'fixtures/throwing-handler.cjs');
  const { status, stderr } = spawnSync(process.execPath, [program, ...args], { encoding: 'utf8', timeout: 20_000 });
  expect(stderr).toContain('Error: the handler failed');
  expect(status).toBe(1);
});
