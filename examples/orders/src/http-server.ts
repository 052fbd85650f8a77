import { PooledTaskExecutor, TaskRejectedError } from '@espalier/async';
import { BeanFactory, Component, Lifecycle, named, Value } from '@espalier/core';
import { requestScope } from '@espalier/core/node';
import fastify from 'fastify';
import { Invoices } from './invoices.js';
import type { Order } from './order.js';
import { Orders } from './orders.js';
import { RequestInfo } from './request-info.js';

const BUSY = { message: 'Too busy. Try again shortly.' };

const ORDER_SCHEMA = {
  type: 'object',
  required: ['email', 'item', 'quantity'],
  additionalProperties: false,
  properties: {
    email: { type: 'string', format: 'email' },
    item: { type: 'string', minLength: 1 },
    quantity: { type: 'integer', minimum: 1 },
  },
};

/** As a `Lifecycle` bean it listens once all beans are ready, and stops before the executors drain. */
@Component({ deps: [BeanFactory, RequestInfo, Orders, Invoices, named('mail', PooledTaskExecutor)] })
export class HttpServer extends Lifecycle {
  @Value('${server.port}', Number) port!: number;
  url = '';
  readonly #app = fastify();

  constructor(
    context: BeanFactory,
    requestInfo: RequestInfo,
    orders: Orders,
    invoices: Invoices,
    mail: PooledTaskExecutor,
  ) {
    super();
    this.#app.addHook('onRequest', requestScope(context));
    this.#app.addHook('preHandler', async (request) => {
      requestInfo.id = request.id;
    });

    this.#app.post<{ Body: Omit<Order, 'id'> }>(
      '/orders',
      { schema: { body: ORDER_SCHEMA } },
      async (request, reply) => {
        // Better to refuse an order than to take one whose confirmation would be refused.
        if (mail.stats.queued >= mail.sizes.queueCapacity) return reply.code(503).send(BUSY);
        return reply.code(201).send(await orders.place(request.body));
      },
    );
    this.#app.setErrorHandler((error, _request, reply) =>
      error instanceof TaskRejectedError ? reply.code(503).send(BUSY) : reply.send(error),
    );
    this.#app.get<{ Params: { id: string } }>('/orders/:id/invoice', (request, reply) => {
      const order = orders.find(Number(request.params.id));
      return order ? invoices.render(order) : reply.code(404).send({ message: 'No such order' });
    });
  }

  async start(): Promise<void> {
    this.url = await this.#app.listen({ host: '127.0.0.1', port: this.port });
  }

  async stop(): Promise<void> {
    await this.#app.close();
  }
}
