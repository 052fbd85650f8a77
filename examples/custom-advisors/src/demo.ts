import type { ApplicationContext } from '@espalier/core';
import { Audit } from './audit.js';
import { Bank } from './bank.js';
import { Log } from './log.js';
import { Rates } from './rates.js';
import { SavingsPlan } from './savings-plan.js';

/** Calls each advised method, and prints what the database holds afterwards. */
export async function runDemo(context: ApplicationContext): Promise<void> {
  const log = context.getBean(Log);
  const bank = context.getBean(Bank);
  const plan = context.getBean(SavingsPlan);
  const rates = context.getBean(Rates);

  async function show(title: string, action: () => Promise<void>): Promise<void> {
    log.heading(title);
    await action().catch((error: Error) => log.note(`failed: ${error.message}`));
    log.note(`balances: ${await bank.balances()}`);
  }

  await show('Commit', () => bank.save(30));
  await show('Rollback', () => bank.save(500));
  await show('Nesting: the inner call fails alone', () => plan.saveWhatFits([10, 500]));
  await show('Nesting: the outer call takes the inner ones with it', () => plan.saveAllOrNothing([10, 500]));

  await show("@Async leaves the caller's transaction behind", () => plan.saveAudited(500));
  log.note(`audit: ${(await context.getBean(Audit).entries()).join(', ')}`);

  log.heading('Order: @Async, @Cached, @Retry, @Transactional');
  log.note(`rate: ${await rates.rateOf('EUR')}`);
  log.note(`rate: ${await rates.rateOf('EUR')}`);
  log.note(`lookups stored: ${await rates.countLookups()}`);

  await show('A call through `this`', () => bank.saveThroughThis(500));
}
