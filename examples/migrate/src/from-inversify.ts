import { Async } from '@espalier/async';
import { ApplicationContext } from '@espalier/core';
import { bridgeInversify } from '@espalier/core/inversify';
import { Container, inject, injectable } from 'inversify';
import { AdviceConfig, Logged } from './advice.js';

const CURRENCY = Symbol('Currency');

/** Moved without a change: the context reads inversify's decorators, and finds the currency in the container. */
@injectable()
class Prices {
  constructor(@inject(CURRENCY) private readonly currency: string) {}

  format(amount: number): string {
    return `${amount} ${this.currency}`;
  }
}

/** Still bound in the container. */
@injectable()
class Invoices {
  constructor(@inject(Prices) private readonly prices: Prices) {}

  @Async()
  @Logged()
  print(amount: number): void {
    console.log(`  invoice over ${this.prices.format(amount)}`);
  }
}

export async function fromInversify(): Promise<void> {
  const container = new Container();
  container.bind(CURRENCY).toConstantValue('EUR');
  container.bind(Invoices).toSelf();
  await using context = new ApplicationContext({ strict: true }).register(AdviceConfig, Prices);
  bridgeInversify(context, container);
  await context.refresh();

  container.get(Invoices).print(12);
  console.log('  the caller goes on');
}
