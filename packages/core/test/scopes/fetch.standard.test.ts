import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Component, SessionScope } from '@espalier/core';
import { fetchScope } from '@espalier/core/node';
import { deferred, turns } from '../../../../test/support/index.js';
import { Call } from './call.js';
import { start } from './support.js';

const requestWith = (init?: RequestInit) => new Request('http://localhost/', init);

async function serve(respond: (current: () => Call) => Response | undefined | Promise<Response>, init?: RequestInit) {
  const context = await start([Call]);
  const arrived = deferred<Call>();
  const answer = fetchScope<[Request], Response | undefined>(context, () => {
    arrived.resolve(context.getBean(Call));
    return respond(() => context.getBean(Call));
  })(requestWith(init));
  return { call: await arrived.promise, answer: answer as Promise<Response> };
}

test.each([
  ['no response', () => undefined],
  ['no body', () => new Response(null, { status: 204 })],
  ['a whole body that nobody reads', () => Response.json({})],
])('a request with %s ends', async (_, respond) => {
  await expect((await serve(respond)).call.ended.promise).resolves.toBeUndefined();
});

test('a handler that throws ends its request, and the caller gets the error', async () => {
  const { call, answer } = await serve(() => Promise.reject(new Error('declined')));
  await expect(answer).rejects.toThrow('declined');
  await call.ended.promise;
});

test('a streamed body is produced in its request, which lasts until it has been read', async () => {
  const { call, answer } = await serve((current) => {
    let left = 5;
    const pull = (body: ReadableStreamDefaultController) =>
      left-- > 0 ? body.enqueue(Buffer.from(current().isDestroyed ? 'x' : 'o')) : body.close();
    const headers = new Headers({ 'set-cookie': 'a=1' });
    headers.append('set-cookie', 'b=2');
    return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), { status: 201, headers });
  });
  const response = await answer;
  await turns();
  expect([call.isDestroyed, response.status, response.headers.getSetCookie()]).toEqual([false, 201, ['a=1', 'b=2']]);
  expect(await response.text()).toBe('ooooo');
  await call.ended.promise;
});

test('a body that fails ends its request, and its reader gets the error', async () => {
  const pull = () => Promise.reject(new Error('cursor lost'));
  const { call, answer } = await serve(() => new Response(new ReadableStream({ pull })));
  await call.ended.promise;
  await expect((await answer).text()).rejects.toThrow('cursor lost');
});

test.each(['cancel', 'abort', 'HEAD'])('%s cancels an endless body inside its request, and ends it', async (how) => {
  const [client, cancelled] = [new AbortController(), deferred<Call>()];
  const { call, answer } = await serve(
    (current) => new Response(new ReadableStream({ cancel: () => cancelled.resolve(current()) })),
    { signal: client.signal, method: how === 'HEAD' ? how : 'GET' },
  );
  const response = await answer;
  if (how === 'cancel') await response.body!.cancel();
  if (how === 'abort') client.abort(new Error('left'));
  expect(await cancelled.promise).toBe(call);
  await call.ended.promise;
  if (how === 'abort') await expect(response.text()).rejects.toThrow('left');
});

test('a handler keeps its beans after its client has left', async () => {
  const [client, finished] = [new AbortController(), deferred<Response>()];
  const { call } = await serve(() => finished.promise, { signal: client.signal });
  client.abort();
  await turns();
  expect(call.isDestroyed).toBe(false);
  finished.resolve(new Response(new ReadableStream()));
  await call.ended.promise;
});

test('requests share a session, and one that cannot be opened rejects', async () => {
  @Component({ scope: 'session' })
  class Visits {
    count = 0;
  }
  const store = new Map([['espalier:session:future', '{"version":2}']]);
  const context = await start([Visits], { scopes: { session: new SessionScope({ store }) } });
  const handle = fetchScope(
    context,
    (_: Request, step: number) => Response.json((context.getBean(Visits).count += step)),
    { sessionId: async (request) => request.headers.get('session') },
  );
  const visit = async (session: string) => (await handle(requestWith({ headers: { session } }), 2)).text();
  expect([await visit('a'), await visit('b'), await visit('a')]).toEqual(['2', '2', '4']);
  await expect(visit('future')).rejects.toThrow('format version 2');
});

test('an application in place of its handler is refused', async () => {
  const context = await start([]);
  expect(() => fetchScope(context, { fetch } as never)).toThrow('fetchScope(context, app.fetch)');
});

// Hono is an ES module, and its server replaces the global Request and Response.
test.each(['honoScope', 'fetchScope'])("%s serves Hono on Hono's Node server", async (style) => {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [join(__dirname, 'fixtures/hono.mjs'), style]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
    visits: ['1', '2'],
    headers: ['application/json', '1'],
    streamed: '/stream /stream ',
    failed: [500, 'declined in /fail'],
    missing: 404,
    head: 200,
  });
});
