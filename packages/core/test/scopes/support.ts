import { ApplicationContext, type ApplicationContextOptions, type Class, type Scope } from '@espalier/core';
import { recordingLogger } from '../../../../test/support/index.js';

const contexts: ApplicationContext[] = [];

afterEach(async () => {
  for (const context of contexts.splice(0).reverse()) await context.close();
});

type Options = ApplicationContextOptions & { scopes?: Record<string, Scope | Pick<Scope, 'within'>> };

/** Starts a context that is closed after the test. */
export async function start(classes: Class[], { scopes = {}, ...options }: Options = {}) {
  const context = new ApplicationContext({ logger: recordingLogger(), ...options }).register(...classes);
  for (const [name, scope] of Object.entries(scopes)) context.registerScope(name, scope);
  contexts.push(context);
  await context.refresh();
  return context;
}
