import { PostConstruct, Service } from '@espalier/core';
import { Database } from './database.js';
import { Transactional } from './transactional.js';

@Service({ deps: [Database] })
export class Bank {
  constructor(private readonly database: Database) {}

  @PostConstruct()
  async openAccounts(): Promise<void> {
    await this.database.query(
      'create table accounts (name text, balance int constraint no_overdraft check (balance >= 0))',
    );
    await this.database.query("insert into accounts values ('current', 100), ('savings', 0)");
  }

  /** The credit comes first, so an overdraft leaves something to roll back. */
  @Transactional()
  async save(amount: number): Promise<void> {
    await this.database.query("update accounts set balance = balance + $1 where name = 'savings'", amount);
    await this.database.query("update accounts set balance = balance - $1 where name = 'current'", amount);
  }

  /** A call through `this` skips a proxy, so only weaving gives this one a transaction. */
  saveThroughThis(amount: number): Promise<void> {
    return this.save(amount);
  }

  async balances(): Promise<string> {
    const rows = await this.database.query<{ name: string; balance: number }>('select * from accounts order by name');
    return rows.map(({ name, balance }) => `${name} ${balance}`).join(', ');
  }
}
