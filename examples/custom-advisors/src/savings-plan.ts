import { Service } from '@espalier/core';
import { Audit } from './audit.js';
import { Bank } from './bank.js';
import { Log } from './log.js';
import { Transactional } from './transactional.js';

@Service({ deps: [Bank, Audit, Log] })
@Transactional()
export class SavingsPlan {
  constructor(
    private readonly bank: Bank,
    private readonly audit: Audit,
    private readonly log: Log,
  ) {}

  async saveWhatFits(amounts: number[]): Promise<void> {
    for (const amount of amounts) {
      await this.bank.save(amount).catch(() => this.log.note(`skipped ${amount}`));
    }
  }

  async saveAllOrNothing(amounts: number[]): Promise<void> {
    for (const amount of amounts) await this.bank.save(amount);
  }

  async saveAudited(amount: number): Promise<void> {
    void this.audit.record(`asked to save ${amount}`);
    await this.bank.save(amount);
  }
}
