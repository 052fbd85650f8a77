import { pathToFileURL } from 'node:url';
import { EnableAsync, PooledTaskExecutor, TaskExecutor } from '@espalier/async';
import { BullMqTaskExecutor, BullMqWorker } from '@espalier/async/bullmq';
import { ThreadPoolTaskExecutor } from '@espalier/async/threads';
import { Bean, Configuration, Import, value } from '@espalier/core';
import { Primes } from './primes.js';

const REDIS_PORT = value('${redis.port}', Number);

/** A profile chooses the executor named `compute`. Nothing else differs. */
@Configuration()
@EnableAsync()
@Import(Primes)
export class AppConfig {
  @Bean({ name: 'compute', provides: TaskExecutor, profile: 'loop' })
  onTheEventLoop() {
    return new PooledTaskExecutor({ corePoolSize: 2 });
  }

  @Bean({ name: 'compute', provides: TaskExecutor, profile: 'threads' })
  onThreads() {
    return new ThreadPoolTaskExecutor({ worker: pathToFileURL(require.resolve('./thread.js')), maxPoolSize: 2 });
  }

  @Bean({ name: 'compute', provides: TaskExecutor, profile: 'queue', deps: [REDIS_PORT] })
  onTheQueue(port: number) {
    return new BullMqTaskExecutor({ queue: 'compute', connection: { host: '127.0.0.1', port } });
  }

  @Bean({ provides: BullMqWorker, profile: 'worker', deps: [REDIS_PORT] })
  worker(port: number) {
    return new BullMqWorker({ queue: 'compute', connection: { host: '127.0.0.1', port }, concurrency: 1 });
  }
}
