import { ApplicationContext, Component, decorate, Value } from '@espalier/core';
import { recordingLogger } from '../../../../test/support/index.js';

describe('a value without a type', () => {
  @Component({ scope: 'prototype' })
  class Mail {
    tls = true;
    port = 25;
    user = 'root';
  }
  for (const field of ['tls', 'port', 'user']) decorate(Mail, field, Value(`\${${field}}`));

  test("takes that of the field's default, in every instance", async () => {
    await using context = await ApplicationContext.start([Mail], { env: { TLS: 'off', PORT: '587', USER: '7' } });

    const mails = Array.from({ length: 20 }, () => context.getBean(Mail));

    expect(mails).toEqual(mails.map(() => ({ tls: false, port: 587, user: '7' })));
  });

  test('is an error if it does not convert to that', async () => {
    await using context = await ApplicationContext.start([Mail], { env: { TLS: 'on', PORT: '8o', USER: '' } });

    expect(() => context.getBean(Mail)).toThrow('is not a number');
  });
});

test('a key without its ${} is injected as it stands, with a warning', async () => {
  class Client {
    @Value('db.url') url!: string;
    @Value('example.com') host!: string;
  }
  const logger = recordingLogger();

  await using context = await ApplicationContext.start([Client], { properties: { 'db.url': 'x' }, env: {}, logger });

  expect(context.getBean(Client)).toEqual({ url: 'db.url', host: 'example.com' });
  expect(logger.warnings).toEqual(['"db.url" is injected as it stands.\n   fix: for the property, write ${db.url}']);
});
