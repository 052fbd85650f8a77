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
import { MailSettings } from './mail-settings.js';
import { Orders } from './orders.js';
import { RequestInfo } from './request-info.js';
import { TimingPostProcessor } from './timed.js';
import { Timeline } from './timeline.js';

@Configuration({ deps: [Timeline] })
@EnableAsync()
@Import(
  Timeline,
  TimingPostProcessor,
  RequestInfo,
  MailSettings,
  MailGateway,
  Confirmations,
  Invoices,
  Orders,
  HttpServer,
)
export class AppConfig implements AsyncConfigurer {
  constructor(private readonly timeline: Timeline) {}

  @Bean({ provides: PooledTaskExecutor, deps: [MailSettings], primary: true })
  mail({ poolSize, queueCapacity }: MailSettings) {
    return new PooledTaskExecutor({ corePoolSize: poolSize, queueCapacity });
  }

  @Bean({ provides: PooledTaskExecutor })
  invoicing() {
    return new PooledTaskExecutor({ corePoolSize: 4, queueCapacity: 20 });
  }

  getAsyncUncaughtExceptionHandler(): AsyncUncaughtExceptionHandler {
    return (error, method) => this.timeline.note(`handler: ${method.toString()} failed: ${(error as Error).message}`);
  }
}
