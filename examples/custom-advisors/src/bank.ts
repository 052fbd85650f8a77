import { Service } from '@espalier/core';
import { RateLimited } from './rate-limited.js';
import { RequiresRole } from './requires-role.js';

@Service()
export class Bank {
  #balance = 100;

  // AdviceOrder decides how they nest, however they are written here.
  @RateLimited({ perMinute: 2 })
  @RequiresRole({ role: 'teller' })
  async withdraw(amount: number): Promise<number> {
    return (this.#balance -= amount);
  }
}
