import { ConcurrencyLimit } from '@espalier/advisors/resilience';
import { Service } from '@espalier/core';
import { Orders } from './orders.js';
import { Prices } from './prices.js';
import type { Basket, Order } from './schema.js';

@Service({ deps: [Prices, Orders] })
export class Checkout {
  constructor(
    private readonly prices: Prices,
    private readonly orders: Orders,
  ) {}

  /** The price comes before the transaction, so that no connection is held while the supplier is asked. */
  @ConcurrencyLimit(8, { queueCapacity: 100 })
  async place(basket: Basket): Promise<Order> {
    const cents = await this.prices.centsFor(basket.item);
    return this.orders.add(basket, cents * basket.quantity);
  }
}
