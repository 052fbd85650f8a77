import { PGlite } from '@electric-sql/pglite';
import { PooledTaskExecutor, TaskExecutor } from '@espalier/async';
import { Bean, Configuration, value } from '@espalier/core';
import { drizzle } from 'drizzle-orm/pglite';
import { PlainDb } from './database.js';

/** One process that needs only Node: PostgreSQL in memory, and mail on the event loop. */
@Configuration({ profile: '!cluster' })
export class LocalConfig {
  @Bean({ provides: PGlite })
  pglite() {
    return PGlite.create();
  }

  @Bean({ provides: PlainDb, deps: [PGlite] })
  plainDb(pglite: PGlite) {
    return drizzle(pglite);
  }

  @Bean({ provides: TaskExecutor, deps: [value('${mail.pool-size}', Number)] })
  mail(corePoolSize: number) {
    return new PooledTaskExecutor({ corePoolSize });
  }
}
