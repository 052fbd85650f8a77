import { facade, type Method } from '../lease/facade.js';
import type { Driver } from './driver.js';

interface Database {
  exec(sql: string): unknown;
  prepare(sql: string): Record<'run' | 'all', Method>;
}

/** For a library that awaits its statements, as Knex does. It is never destroyed, since it may be all the data there is. */
export const betterSqlite3: Driver<Database> = {
  lineTo: (database) => ({ send: async (sql) => database.exec(sql) }),
  methodsOf: (database, lease) => ({
    prepare(text) {
      const sql = text as string;
      const statement = database.prepare(sql);
      const leased =
        (method: 'run' | 'all') =>
        (...args: unknown[]) =>
          lease.send({ sql, run: () => statement[method](...args) });
      return facade(statement, { run: leased('run'), all: leased('all') });
    },
  }),
};
