import { Service } from '@espalier/core';
import { Confirmations } from './confirmations.js';
import type { Order } from './order.js';
import { Timed } from './timed.js';

@Service({ deps: [Confirmations] })
@Timed()
export class Orders {
  readonly #orders = new Map<number, Order>();

  constructor(private readonly confirmations: Confirmations) {}

  place(details: Omit<Order, 'id'>): Order {
    const order = { ...details, id: this.#orders.size + 1 };
    this.#orders.set(order.id, order);
    void this.confirmations.send(order);
    return order;
  }

  find(id: number): Order | undefined {
    return this.#orders.get(id);
  }
}
