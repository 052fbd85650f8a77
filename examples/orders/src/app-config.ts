import {
  type AsyncConfigurer,
  type AsyncUncaughtExceptionHandler,
  EnableAsync,
  PooledTaskExecutor,
} from '@espalier/async';
import { Bean, Configuration, Import } from '@espalier/core';
import { Confirmations } from './confirmations.js';
import { HttpServer } from './http-server.js';
import { Invoices } from './invoices.js';
import { MailGateway } from './mail-gateway.js';
import { Orders } from './orders.js';
import { TimingPostProcessor } from './timed.js';
import { Timeline } from './timeline.js';

@Configuration({ deps: [Timeline] })
@EnableAsync()
@Import(Timeline, TimingPostProcessor, MailGateway, Confirmations, Invoices, Orders, HttpServer)
export class AppConfig implements AsyncConfigurer {
  constructor(private readonly timeline: Timeline) {}

  @Bean({ provides: PooledTaskExecutor, primary: true })
  mail() {
    return new PooledTaskExecutor({ corePoolSize: 2, queueCapacity: 100 });
  }

  @Bean({ provides: PooledTaskExecutor })
  invoicing() {
    return new PooledTaskExecutor({ corePoolSize: 4, queueCapacity: 20 });
  }

  getAsyncUncaughtExceptionHandler(): AsyncUncaughtExceptionHandler {
    return (error, method) => this.timeline.note(`handler: ${method.toString()} failed: ${(error as Error).message}`);
  }
}
