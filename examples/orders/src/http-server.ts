import { BeanFactory, Component, Lifecycle, Value } from '@espalier/core';
import { requestScope } from '@espalier/core/node';
import fastify from 'fastify';
import { Invoices } from './invoices.js';
import type { Order } from './order.js';
import { Orders } from './orders.js';
import { RequestInfo } from './request-info.js';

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
@Component({ deps: [BeanFactory, RequestInfo, Orders, Invoices] })
export class HttpServer extends Lifecycle {
  @Value('${server.port}', Number) port!: number;
  url = '';
  readonly #app = fastify();

  constructor(context: BeanFactory, requestInfo: RequestInfo, orders: Orders, invoices: Invoices) {
    super();
    this.#app.addHook('onRequest', requestScope(context));
    this.#app.addHook('preHandler', async (request) => {
      requestInfo.id = request.id;
    });

    this.#app.post<{ Body: Omit<Order, 'id'> }>('/orders', { schema: { body: ORDER_SCHEMA } }, async (request, reply) =>
      reply.code(201).send(await orders.place(request.body)),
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
