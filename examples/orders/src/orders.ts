import { Transactional } from '@espalier/advisors/transactions';
import { BeanFactory, Service } from '@espalier/core';
import { and, eq, gte, sql } from 'drizzle-orm';
import { Db } from './database.js';
import { type Basket, type Order, orders, stock } from './schema.js';

export class OrderPlaced {
  constructor(readonly order: Order) {}
}

export class OutOfStock extends Error {}

@Service({ deps: [Db, BeanFactory] })
export class Orders {
  constructor(
    private readonly db: Db,
    private readonly context: BeanFactory,
  ) {}

  /** If the stock is short, the rollback takes back both the row and the event. */
  @Transactional()
  async add(basket: Basket, cents: number): Promise<Order> {
    const [order] = await this.db
      .insert(orders)
      .values({ ...basket, cents })
      .returning();
    await this.context.publishEvent(new OrderPlaced(order!));

    // This comes last, since it locks the item's row until the commit.
    const reserved = await this.db
      .update(stock)
      .set({ quantity: sql`${stock.quantity} - ${basket.quantity}` })
      .where(and(eq(stock.item, basket.item), gte(stock.quantity, basket.quantity)))
      .returning();
    if (reserved.length === 0) throw new OutOfStock(`Not enough in stock: ${basket.item}`);
    return order!;
  }

  async count(): Promise<number> {
    return this.db.$count(orders);
  }
}
