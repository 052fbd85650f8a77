import { Async } from '@espalier/async';
import { PostConstruct, Service } from '@espalier/core';
import { Database } from './database.js';
import { Transactional } from './transactional.js';

@Service({ deps: [Database] })
export class Audit {
  constructor(private readonly database: Database) {}

  @PostConstruct()
  async createTable(): Promise<void> {
    await this.database.query('create table audit (id serial, entry text)');
  }

  /** Do not await it inside a transaction: it needs the one connection, which that transaction holds. */
  @Async()
  @Transactional()
  async record(entry: string): Promise<void> {
    await this.database.query('insert into audit (entry) values ($1)', entry);
  }

  /** It queues behind the writes on a pool of one slot, so it sees all that was recorded before it. */
  @Async()
  async entries(): Promise<string[]> {
    const rows = await this.database.query<{ entry: string }>('select entry from audit order by id');
    return rows.map(({ entry }) => entry);
  }
}
