import { once } from 'node:events';
import { Agent, createServer, get, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Async } from '@espalier/async';
import { Component, PreDestroy } from '@espalier/core';
import { requestScope } from '@espalier/core/node';
import { deferred, turns } from '../../../test/support/index.js';
import { Enabled, pool, start } from './annotation/support.js';

const REQUESTS = 1000;

test('interleaved requests each see their own bean, which is destroyed once, after their async work', async () => {
  const paths = Array.from({ length: REQUESTS }, (_, index) => `/${index}`);
  const history = new Map(paths.map((path) => [path, [] as string[]]));
  const [allAnswered, allDestroyed] = [deferred(), deferred()];
  let destroyed = 0;

  @Component({ scope: 'request', scopedProxy: true })
  class Caller {
    path = '';
    @PreDestroy() close() {
      history.get(this.path)!.push('destroyed');
      if (++destroyed === REQUESTS) allDestroyed.resolve();
    }
  }

  @Component({ deps: [Caller] })
  class Desk {
    constructor(readonly caller: Caller) {}

    async answer(path: string) {
      this.caller.path = path;
      await turns(Number(path.slice(1)) % 7);
      return this.caller.path;
    }

    @Async() async audit(path: string) {
      await allAnswered.promise;
      history.get(path)!.push(`audited ${this.caller.path}`);
    }
  }

  const { context, logger } = await start([Enabled, Caller, Desk, pool('audits')]);
  const desk = context.getBean(Desk);
  const scoped = requestScope(context);
  const server = createServer((request, response) =>
    scoped(request, response, () => {
      void desk.answer(request.url!).then((answer) => {
        void desk.audit(request.url!);
        response.end(answer);
      });
    }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const agent = new Agent({ keepAlive: true, maxSockets: 100 });
  const ask = (path: string) =>
    new Promise<IncomingMessage>((resolve, reject) =>
      get({ host: '127.0.0.1', port, path, agent }, resolve).on('error', reject),
    ).then(text);

  try {
    expect(await Promise.all(paths.map(ask))).toEqual(paths);
    expect(destroyed).toBe(0);
  } finally {
    allAnswered.resolve();
    agent.destroy();
    server.close();
  }
  await allDestroyed.promise;
  await context.close();
  expect([...history.values()]).toEqual(paths.map((path) => [`audited ${path}`, 'destroyed']));
  expect(logger.errors).toEqual([]);
}, 30_000);
