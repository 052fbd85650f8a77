import {
  annotation,
  ApplicationContext,
  type Class,
  Component,
  ConfigurationProperties,
  EventListener,
  PostConstruct,
} from '@espalier/core';

async function warningsOf(...classes: Class[]): Promise<unknown[]> {
  const warnings: unknown[] = [];
  const logger = { ...console, warn: (message: string) => void warnings.push(message.split('\n   code: ')[0]) };
  await (await ApplicationContext.start(classes, { logger })).close();
  return warnings;
}

const Retry = annotation('Retry', { knownOptions: ['attempts', 'delay'] });

test('startup names the annotation, its place and the nearest known option', async () => {
  @Retry({ dealy: 1 })
  class Mailer {}

  expect(await warningsOf(Mailer)).toEqual([
    '@Retry on Mailer has the unknown option "dealy".\n   fix: remove it, or write the nearest known option, "delay"',
  ]);
});

test('an inherited mistake is told once, even if its beans are never made', async () => {
  class Client {
    @Retry({ maxAttempts: 1 }) send() {}
  }
  @Component({ scope: 'prototype' })
  class Mail extends Client {}
  @Component({ lazy: true })
  class Sms extends Client {}

  expect(await warningsOf(Mail, Sms)).toEqual([expect.stringMatching(/on Client\.send [^]*"attempts"$/)]);
});

test('known options, and annotations that list none, pass in silence', async () => {
  @Retry({ delay: 1 })
  @(annotation('Free')({ anything: 1 }))
  class Mailer {}

  expect(await warningsOf(Mailer)).toEqual([]);
});

test('the built-in annotations are checked', async () => {
  @ConfigurationProperties('mail', { shema: 1 } as never)
  class Settings {
    @EventListener(Date, { ordre: 1 } as never) hear() {}
    @PostConstruct(...([{ order: 1 }] as unknown as [])) open() {}
  }

  expect((await warningsOf(Settings)).map(String).sort()).toEqual([
    expect.stringMatching(/^@ConfigurationProperties on Settings .*"shema"[^]*"schema"$/),
    expect.stringMatching(/^@EventListener on Settings\.hear .*"ordre"[^]*"order"$/),
    expect.stringMatching(/^@PostConstruct on Settings\.open .*"order"[^]*there are no options$/),
  ]);
});

test('the refusal of an unknown option of a bean names the nearest one too', async () => {
  await expect(ApplicationContext.start([{ useClass: Map, scoped: 'request' } as never])).rejects.toThrow(
    'nearest known option, "scope"',
  );
});
