import { EnableAspects } from '@espalier/aop';
import { ApplicationContext, type Class, Configuration } from '@espalier/core';
import { recordingLogger } from '../../../test/support/index.js';

@Configuration()
@EnableAspects()
export class Enabled {}

const contexts: ApplicationContext[] = [];

afterEach(async () => {
  for (const context of contexts.splice(0)) await context.close();
});

/** Starts a context that is closed after the test. */
export async function start(...classes: Class[]) {
  const logger = recordingLogger();
  const context = await ApplicationContext.start(classes, { logger });
  contexts.push(context);
  return { context, warnings: logger.warnings };
}
