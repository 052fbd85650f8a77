import { randomUUID } from 'node:crypto';
import { TaskExecutor, TaskRejectedError } from '@espalier/async';
import { ApplicationContext, Component, Lifecycle, named, Value } from '@espalier/core';
import fastify, { type FastifyError } from 'fastify';
import { Checkout } from './checkout.js';
import { Log, requestId } from './log.js';
import { OutOfStock } from './orders.js';
import type { Basket } from './schema.js';

const BUSY = { message: 'Too busy. Try again shortly.' };

const BASKET = {
  type: 'object',
  required: ['email', 'item', 'quantity'],
  additionalProperties: false,
  properties: {
    email: { type: 'string', format: 'email' },
    item: { type: 'string', pattern: '^[\\w -]{1,100}$' },
    quantity: { type: 'integer', minimum: 1, maximum: 1000 },
  },
};

/** As a `Lifecycle` bean it listens once all beans are ready, and stops before the executors drain. */
@Component({ profile: '!worker', deps: [ApplicationContext, Checkout, named('mail', TaskExecutor), Log] })
export class HttpServer extends Lifecycle {
  @Value('${server.host}') host!: string;
  @Value('${server.port}', Number) port!: number;
  @Value('${mail.max-backlog}', Number) maxBacklog!: number;
  url = '';
  readonly #app = fastify({ requestIdHeader: 'x-request-id', genReqId: () => randomUUID() });

  constructor(
    context: ApplicationContext,
    checkout: Checkout,
    mail: TaskExecutor,
    private readonly log: Log,
  ) {
    super();
    const app = this.#app;
    app.addHook('onRequest', (request, _reply, done) => requestId.run(request.id, done));
    app.addHook('onResponse', async ({ method, url }, { statusCode }) => log.info(`${method} ${url} → ${statusCode}`));

    app.get('/health/live', async () => ({ status: 'up' }));
    app.get('/health/ready', async (_request, reply) => {
      const { isReady, status, parts } = await context.health();
      // The parts may name hosts, so only the log gets them.
      if (status !== 'up') log.warn({ parts }, 'a part is down');
      return reply.code(isReady ? 200 : 503).send({ status });
    });

    app.post<{ Body: Basket }>('/orders', { schema: { body: BASKET } }, async (request, reply) => {
      // Better to refuse an order than to let its confirmation pile up in memory.
      if (mail.stats.queued >= this.maxBacklog) return reply.code(503).send(BUSY);
      return reply.code(201).send(await checkout.place(request.body));
    });

    app.setErrorHandler<FastifyError>((error, _request, reply) => {
      if (error instanceof TaskRejectedError) return reply.code(503).send(BUSY);
      const status = error instanceof OutOfStock ? 409 : (error.statusCode ?? 500);
      if (status >= 500) log.error(error);
      return reply.code(status).send({ message: status >= 500 ? 'Something went wrong.' : error.message });
    });
  }

  async start(): Promise<void> {
    this.url = await this.#app.listen({ host: this.host, port: this.port });
    this.log.info(`listening on ${this.url}`);
  }

  async stop(): Promise<void> {
    await this.#app.close();
  }
}
