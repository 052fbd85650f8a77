import { Async } from '@espalier/async';
import { PostConstruct, Service } from '@espalier/core';
import { Cached } from './cached.js';
import { Database } from './database.js';
import { Retry } from './retry.js';
import { Transactional } from './transactional.js';

@Service({ deps: [Database] })
export class Rates {
  #feedCalls = 0;

  constructor(private readonly database: Database) {}

  @PostConstruct()
  async createTable(): Promise<void> {
    await this.database.query('create table lookups (currency text)');
  }

  // They apply in this order because of AdviceOrder, however they are written here.
  @Async()
  @Cached()
  @Retry({ attempts: 3, backoffMs: 10 })
  @Transactional()
  async rateOf(currency: string): Promise<number> {
    await this.database.query('insert into lookups values ($1)', currency);
    return this.#askFeed();
  }

  async countLookups(): Promise<number> {
    return (await this.database.query('select * from lookups')).length;
  }

  /** Stands for a remote service that is down for its first two calls. */
  #askFeed(): number {
    if (++this.#feedCalls <= 2) throw new Error('the feed is down');
    return 1.25;
  }
}
