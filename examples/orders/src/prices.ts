import { Cacheable } from '@espalier/advisors/cache';
import { Retryable } from '@espalier/advisors/resilience';
import { Service } from '@espalier/core';
import { Supplier } from './supplier.js';

@Service({ deps: [Supplier] })
export class Prices {
  constructor(private readonly supplier: Supplier) {}

  /** The cache is outside the retry, so callers that miss together share one series of attempts. */
  @Cacheable('prices', { ttl: '${prices.ttl}' })
  @Retryable({ maxRetries: 3, delay: '50ms', multiplier: 2 })
  async centsFor(item: string): Promise<number> {
    return this.supplier.quote(item);
  }
}
