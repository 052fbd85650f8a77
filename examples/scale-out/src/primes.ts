import { Async } from '@espalier/async';
import { Service } from '@espalier/core';

/** The same class runs in all three places. The explicit name is how a call finds it on the far side. */
@Service({ name: 'primes' })
export class Primes {
  @Async('compute')
  async countBelow(limit: number): Promise<number> {
    let count = 0;
    for (let candidate = 2; candidate < limit; candidate++) if (isPrime(candidate)) count++;
    return count;
  }
}

function isPrime(number: number): boolean {
  for (let divisor = 2; divisor * divisor <= number; divisor++) if (number % divisor === 0) return false;
  return true;
}
