import { type AsyncConfigurer, currentTask, EnableAsync, PooledTaskExecutor } from '@espalier/async';
import { ApplicationContext, type ApplicationContextOptions, type Class, Configuration } from '@espalier/core';
import { recordingLogger } from '../../../../test/support/index.js';

@Configuration()
@EnableAsync()
export class Enabled {}

type Registration = Class | ((context: ApplicationContext) => unknown);

const contexts: ApplicationContext[] = [];

afterEach(async () => {
  for (const context of contexts.splice(0).reverse()) await context.close();
});

/** Starts a context that is closed after the test. */
export async function start(registrations: Registration[], options: ApplicationContextOptions = {}) {
  const logger = recordingLogger();
  const context = new ApplicationContext({ logger, ...options });
  contexts.push(context);
  for (const each of registrations) {
    if (each.prototype) context.register(each as Class);
    else (each as (context: ApplicationContext) => unknown)(context);
  }
  await context.refresh();
  return { context, logger };
}

/** Registers a pool with one slot. */
export function pool(name: string, options: { primary?: boolean; qualifier?: string; lazy?: boolean } = {}) {
  const useFactory = () => new PooledTaskExecutor({ corePoolSize: 1 });
  return (context: ApplicationContext) =>
    context.registerBean({ name, provides: PooledTaskExecutor, useFactory, ...options });
}

export function configurer(useValue: AsyncConfigurer, name = 'configurer') {
  return (context: ApplicationContext) => context.registerBean({ name, useValue });
}

/** A configurer whose handler keeps what it gets. */
export function recordingHandler() {
  const failures: { error: unknown; method: string; args: readonly unknown[] }[] = [];
  const handler = configurer({
    getAsyncUncaughtExceptionHandler: () => (error, method, args) =>
      failures.push({ error, method: String(method.name), args }),
  });
  return { failures, handler };
}

/** The executor that the calling code runs on: `task` for the fallback, and `none` outside any. */
export function where(): string {
  return currentTask()?.name.replace(/-\d+$/, '') ?? 'none';
}
