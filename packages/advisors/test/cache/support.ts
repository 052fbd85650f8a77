import { CacheManager, type CacheManagerOptions, EnableCaching } from '@espalier/advisors/cache';
import { ApplicationContext, type Class, Configuration, decorate, type Properties, Service } from '@espalier/core';
import { recordingLogger } from '../../../../test/support/index.js';

@Configuration()
@EnableCaching()
export class Caching {}

/** Without `options`, the context has the default manager. */
export async function start<T>(type: Class<T>, options?: CacheManagerOptions, properties: Properties = {}) {
  const logger = recordingLogger();
  const context = new ApplicationContext({ logger, properties }).register(Caching, type);
  if (options) context.registerBean({ provides: CacheManager, useValue: new CacheManager(options) });
  await context.refresh();
  const [bean, manager] = [context.getBean(type), context.getBean(CacheManager)];
  return { bean, manager, logger, [Symbol.asyncDispose]: () => context.close() };
}

/** A bean whose sync method `run` has the annotations, and returns how often it has run. */
export function counter(...annotations: ((...args: never[]) => unknown)[]) {
  class Counter {
    runs = 0;
    run(..._args: unknown[]) {
      return ++this.runs;
    }
  }
  return decorate(decorate(Counter, 'run', ...annotations), Service());
}
