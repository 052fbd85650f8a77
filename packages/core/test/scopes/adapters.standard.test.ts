import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { connect, constants, createServer, type Http2ServerRequest, type Http2ServerResponse } from 'node:http2';
import type { AddressInfo } from 'node:net';
import serverlessExpress from '@codegenie/serverless-express';
import { SessionScope } from '@espalier/core';
import { requestScope } from '@espalier/core/node';
import express from 'express';
import fastify from 'fastify';
import serverlessHttp from 'serverless-http';
import { deferred } from '../../../../test/support/index.js';
import { Call } from './call.js';
import { start } from './support.js';

type Lambda = (event: object, context: object) => Promise<{ body: string }>;

describe.each<[string, (app: express.Express) => unknown]>([
  ['@codegenie/serverless-express', (app) => serverlessExpress({ app })],
  ['serverless-http', (app) => serverlessHttp(app)],
])('under %s', (_, adapt) => {
  const event = { httpMethod: 'GET', path: '/', headers: {}, multiValueHeaders: {}, requestContext: { identity: {} } };

  test.each([undefined, 'a'])('a request ends, with session %j', async (id) => {
    const context = await start([Call]);
    const served = deferred<Call>();
    const app = express().use(requestScope(context, { sessionId: () => id }));
    app.get('/', (_, response) => {
      response.on('finish', () => served.resolve(context.getBean(Call))).send('done');
    });
    expect((await (adapt(app) as Lambda)(event, {})).body).toBe('done');
    await expect((await served.promise).ended.promise).resolves.toBeUndefined();
  });

  test('a request may have a field named raw', async () => {
    const context = await start([Call]);
    const keep = (request: IncomingMessage, _: unknown, next: () => void) => {
      Object.assign(request, { raw: Buffer.from('signed') });
      next();
    };
    const app = express().use(keep, requestScope(context));
    app.get('/', (_, response) => response.json(context.getBean(Call).isDestroyed));
    expect((await (adapt(app) as Lambda)(event, {})).body).toBe('false');
  });
});

describe('HTTP/2', () => {
  async function dial(server: ReturnType<typeof createServer>) {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const client = connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    return Object.assign(client, {
      [Symbol.dispose]() {
        client.destroy();
        server.close();
      },
    });
  }

  test('a request of Fastify ends after its close listeners', async () => {
    const context = await start([Call]);
    const closed = deferred<Call>();
    const app = fastify({ http2: true }).addHook('onRequest', requestScope(context));
    app.get('/', (_, reply) => {
      reply.raw.on('close', () => closed.resolve(context.getBean(Call)));
      return 'done';
    });
    await app.ready();
    using client = await dial(app.server);
    expect(String(await once(client.request(), 'data'))).toBe('done');
    await (
      await closed.promise
    ).ended.promise;
  });

  test.each([
    ['GET', constants.NGHTTP2_CANCEL],
    ['HEAD', constants.NGHTTP2_CANCEL],
    ['POST', constants.NGHTTP2_CANCEL],
    ['POST', constants.NGHTTP2_NO_ERROR],
  ])('a %s ends when its stream is closed with code %i', async (method, code) => {
    const context = await start([Call]);
    const scoped = requestScope(context);
    const arrived = deferred<Call>();
    const handle = (request: Http2ServerRequest, response: Http2ServerResponse) =>
      scoped(request, response, () => {
        request.stream.pause();
        arrived.resolve(context.getBean(Call));
      });
    using client = await dial(createServer(handle));
    const stream = client.request({ ':method': method });
    if (method === 'POST') await new Promise((written) => stream.write('unread', written));
    const call = await arrived.promise;
    expect(call.isDestroyed).toBe(false);
    stream.close(code);
    await call.ended.promise;
  });

  test('a request ends that was cancelled while its session loaded', async () => {
    const [loading, gone, arrived] = [deferred(), deferred<undefined>(), deferred<Call>()];
    const store = { get: () => (loading.resolve(), gone.promise), set() {}, delete() {} };
    const context = await start([Call], { scopes: { session: new SessionScope({ store }) } });
    const scoped = requestScope(context, { sessionId: (request: Http2ServerRequest) => request.url });
    const server = createServer((request, response) => {
      response.on('close', () => gone.resolve(undefined));
      scoped(request, response, () => arrived.resolve(context.getBean(Call)));
    });
    using client = await dial(server);
    const stream = client.request();
    await loading.promise;
    stream.close(constants.NGHTTP2_CANCEL);
    await expect((await arrived.promise).ended.promise).resolves.toBeUndefined();
  });
});
