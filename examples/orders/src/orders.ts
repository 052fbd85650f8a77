import { BeanFactory, Service } from '@espalier/core';
import { type Order, OrderPlaced } from './order.js';
import { Timed } from './timed.js';

@Service({ deps: [BeanFactory] })
@Timed()
export class Orders {
  readonly #orders = new Map<number, Order>();

  constructor(private readonly context: BeanFactory) {}

  async place(details: Omit<Order, 'id'>): Promise<Order> {
    const order = { ...details, id: this.#orders.size + 1 };
    this.#orders.set(order.id, order);
    await this.context.publishEvent(new OrderPlaced(order));
    return order;
  }

  find(id: number): Order | undefined {
    return this.#orders.get(id);
  }
}
