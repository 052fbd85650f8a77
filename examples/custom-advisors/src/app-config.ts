import { type AdviceMode, EnableAspects } from '@espalier/aop';
import { EnableAsync, PooledTaskExecutor } from '@espalier/async';
import { Bean, type Class, Configuration, Import } from '@espalier/core';
import { Audit } from './audit.js';
import { Bank } from './bank.js';
import { CachingAdvisor } from './cached.js';
import { Database } from './database.js';
import { Log } from './log.js';
import { Rates } from './rates.js';
import { RetryAspect } from './retry.js';
import { SavingsPlan } from './savings-plan.js';
import { EnableTransactions } from './transactional.js';

/** An application would pick one mode. This is a function so that the demo can run both. */
export function appConfig(mode: AdviceMode): Class {
  @Configuration()
  @EnableAsync({ mode })
  @EnableAspects({ mode })
  @EnableTransactions({ mode })
  @Import(Log, Database, CachingAdvisor, RetryAspect, Audit, Bank, SavingsPlan, Rates)
  class AppConfig {
    @Bean({ provides: PooledTaskExecutor, deps: [Database] })
    pool(database: Database) {
      return new PooledTaskExecutor({
        corePoolSize: 1,
        // A task inherits its caller's AsyncLocalStorage, and with it a transaction that may end at any moment.
        taskDecorator: (task) => () => database.outsideTransaction(task),
      });
    }
  }
  return AppConfig;
}
