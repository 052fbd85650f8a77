import { inspect } from 'node:util';
import {
  ApplicationContext,
  type ApplicationContextOptions,
  ConfigurationProperties,
  Duration,
  type StandardSchema,
  Value,
  WiringError,
} from '@espalier/core';
import * as v from 'valibot';
import { z } from 'zod';
import { failureOf, recordingLogger } from '../../../../test/support/index.js';

async function bind(
  defaults: object,
  properties: ApplicationContextOptions['properties'],
  schema?: StandardSchema,
  env = {},
) {
  @ConfigurationProperties({ prefix: 'mail', ...(schema && { schema }) })
  class Mail {
    constructor() {
      Object.assign(this, defaults);
    }
  }
  await using context = await ApplicationContext.start([Mail], { properties, env });
  return { ...(context.getBean(Mail) as object) };
}

describe('@Value', () => {
  class Server {
    @Value('${port}', Number) port!: number;
    @Value('${timeout:2s}', Duration) timeout!: number;
    @Value('${db.password:}') password!: string;
  }

  test('injects converted values, which describe() does not show', async () => {
    await using context = await ApplicationContext.start([Server], { env: { PORT: '80', DB_PASSWORD: 'hunter2' } });
    expect(context.getBean(Server)).toMatchObject({ port: 80, timeout: 2000, password: 'hunter2' });
    expect(inspect(context.describe(), { depth: null })).not.toContain('hunter2');
  });

  test('missing and bad values are reported together', async () => {
    const error = await failureOf<WiringError>(ApplicationContext.start([Server], { env: { TIMEOUT: 'soon' } }));
    expect(error).toBeInstanceOf(WiringError);
    expect(error.message).toContain('Property "port" is not set.');
    expect(error.message).toContain('Property "timeout" (from the environment) is "soon"');
  });
});

describe('without a schema', () => {
  test('defaults give the types, at any depth', async () => {
    const defaults = { port: 25, kept: 'x', retries: [1], pool: { maxSize: 1, fair: false }, host: undefined };
    const bound = await bind(
      defaults,
      { mail: { port: '587', retries: '2,3', 'pool.fair': 'on', host: 'h' } },
      undefined,
      { MAIL_POOL_MAX_SIZE: '9' },
    );
    expect(bound).toEqual({ port: 587, kept: 'x', retries: [2, 3], pool: { maxSize: 9, fair: true }, host: 'h' });
  });

  test('an empty object or a Map takes keys as they are spelled', async () => {
    const bound = await bind(
      { headers: {}, rates: new Map() },
      { 'mail.headers.content-type': 'a', 'mail.rates.EUR': 1 },
    );
    expect(bound).toEqual({ headers: { 'content-type': 'a' }, rates: new Map([['EUR', 1]]) });
  });

  test('a later list of objects replaces an earlier one, and variables change its items', async () => {
    const sources = [{ 'mail.servers': [{ host: 'a', old: 1 }, { host: 'b' }] }, { 'mail.servers': [{ host: 'c' }] }];
    expect(await bind({ servers: [] }, sources, undefined, { MAIL_SERVERS_0_USER: 'u' })).toEqual({
      servers: [{ host: 'c', user: 'u' }],
    });
  });

  test('a variable sets only the field that it spells', async () => {
    expect(await bind({ port: undefined, portRange: '' }, {}, undefined, { MAIL_PORT_RANGE: '1-2' })).toEqual({
      portRange: '1-2',
    });
  });

  test('a value that does not fit its field fails the start', async () => {
    await expect(bind({ port: 25 }, { 'mail.port': '8o80' })).rejects.toThrow('"8o80", which is not a number');
    await expect(bind({ tags: new Set() }, { 'mail.tags': 'a' })).rejects.toThrow('cannot be converted to Set');
  });

  test('a property replaces neither a method nor a prototype', async () => {
    expect(await bind({}, { 'mail.toString': 'x', 'mail.__proto__.polluted': 'x' })).toEqual({});
    expect({}).not.toHaveProperty('polluted');
  });
});

describe('a field without a default', () => {
  @ConfigurationProperties('mail')
  class Mail {
    port!: number;
    tls!: boolean;
    code!: string;
    retries!: number[];
  }
  async function mailFrom(options: ApplicationContextOptions) {
    await using context = await ApplicationContext.start([Mail], { env: {}, ...options });
    return context.getBean(Mail);
  }
  const mail = { port: 25, tls: false, code: '007', retries: [1, 2] };

  test('keeps the type that its value was given in', async () => {
    expect(await mailFrom({ properties: { mail } })).toEqual(mail);
  });

  test('converts text to the type of the value that it overrides', async () => {
    const env = { MAIL_PORT: '587', MAIL_TLS: 'on', MAIL_CODE: '1' };
    expect(await mailFrom({ properties: { mail }, env })).toEqual({ ...mail, port: 587, tls: true, code: '1' });
    await expect(mailFrom({ properties: { mail }, env: { MAIL_PORT: '8o' } })).rejects.toThrow('is not a number');
  });

  test('is text if nothing shows a type', async () => {
    expect(await mailFrom({ env: { MAIL_CODE: '1' } })).toEqual({ code: '1' });
  });

  test('is offered to a schema as it was given, and then as text', async () => {
    const schema = z.object({ pin: z.string(), pins: z.array(z.string()), tls: z.unknown(), id: z.bigint() });
    expect(await bind({}, { mail: { pin: 1234, pins: [1], tls: false, id: 7 } }, schema)).toEqual({
      pin: '1234',
      pins: ['1'],
      tls: false,
      id: 7n,
    });
  });
});

test('a field without a default is bound beside one with, however the class was compiled', async () => {
  @ConfigurationProperties('db')
  class Login {
    host = 'localhost';
    port!: number;
    user!: string;
  }
  await using context = await ApplicationContext.start([Login], {
    properties: { 'db.port': 5432 },
    env: { DB_USER: 'u' },
  });
  expect(context.getBean(Login)).toEqual({ host: 'localhost', port: 5432, user: 'u' });
});

test('a key that no field takes is not bound, and a misspelt one is warned of once', async () => {
  const defaults = () => ({ host: 'localhost', user: undefined, pool: { size: 1 } });
  @ConfigurationProperties('db')
  class Db {
    constructor() {
      // As fields do under `useDefineForClassFields`, which one of the two test projects turns off.
      Object.assign(this, defaults());
    }
  }
  const logger = recordingLogger();
  const properties = { db: { hots: 'a', user: 'u', 'pool.szie': 2 } };
  await using context = new ApplicationContext({ properties, env: { DB_PASSWORD: 'hunter2' }, logger });
  await context.registerBean({ useClass: Db, scope: 'prototype' }).refresh();
  context.getBean(Db);
  expect(context.getBean(Db)).toEqual({ ...defaults(), user: 'u' });
  expect(logger.warnings).toEqual([
    'Property "db.hots" (from the properties option) is not bound, because Db has no field for it.\n' +
      '   fields: host, user, pool\n' +
      '   fix: correct the key, or declare the field',
    expect.stringContaining('"db.pool.szie"'),
  ]);
});

describe.each([
  [
    'zod',
    z.object({
      port: z.number().max(999),
      tls: z.boolean(),
      code: z.string().min(3),
      ids: z.array(z.number()),
      smtp: z.object({ poolSize: z.number() }),
      from: z.string().default('me'),
      tokens: z.array(z.enum(['a'])).optional(),
    }),
  ],
  [
    'valibot',
    v.object({
      port: v.pipe(v.number(), v.maxValue(999)),
      tls: v.boolean(),
      code: v.pipe(v.string(), v.minLength(3)),
      ids: v.array(v.number()),
      smtp: v.object({ poolSize: v.number() }),
      from: v.optional(v.string(), 'me'),
      tokens: v.optional(v.array(v.picklist(['a']))),
    }),
  ],
])('with %s', (_, schema) => {
  const mail = { port: '587', tls: '1', code: '007', ids: '1,2', 'smtp.pool-size': '4' };
  const expected = { port: 587, tls: true, code: '007', ids: [1, 2], smtp: { poolSize: 4 }, from: 'me' };
  const refusal = (change: object) => failureOf(bind({}, { mail: { ...mail, ...change } }, schema));

  test('fields without defaults get their types from text', async () => {
    expect(await bind({}, { mail }, schema)).toEqual(expected);
  });

  test('variables alone are enough', async () => {
    const env = {
      MAIL_PORT: '587',
      MAIL_TLS: 'yes',
      MAIL_CODE: '007',
      MAIL_IDS_0: '1',
      MAIL_IDS_1: '2',
      MAIL_SMTP_POOL_SIZE: '4',
    };
    expect(await bind({}, {}, schema, env)).toEqual(expected);
  });

  test('each refusal has its key, its source and the reason that matters', async () => {
    const { message } = await refusal({ port: '1000', code: '12', tls: undefined, ids: '1,x' });
    expect(message).toMatch(/mail\.port \(from the properties option\): .*<=999/);
    expect(message).toMatch(/mail\.code \(from the properties option\): .*>=3/);
    expect(message).toContain('mail.tls (not set)');
    expect(message).toContain('mail.ids[1] (from the properties option)');
  });

  test.each(['', '8o80'])('%j is not a number', async (port) => {
    expect((await refusal({ port })).message).toMatch(/mail\.port .*expected number/i);
  });

  test('a refused secret is not quoted', async () => {
    const error = await refusal({ tokens: 'a,hunter2' });
    expect(error.message).toContain('mail.tokens[1]');
    expect(inspect(error)).not.toContain('hunter2');
  });
});

test('an async schema is awaited, and its own message cannot leak a secret', async () => {
  const schema = z
    .object({ port: z.number(), password: z.string() })
    .refine(async ({ port }) => port > 1, { error: (issue) => JSON.stringify(issue.input) });
  expect(await bind({}, { mail: { port: '2', password: 'hunter2' } }, schema)).toEqual({
    port: 2,
    password: 'hunter2',
  });
  const error = await failureOf(bind({}, { mail: { port: '1', password: 'hunter2' } }, schema));
  expect(error.message).toContain('mail: the schema refuses its value');
  expect(inspect(error)).not.toContain('hunter2');
});

test.each(['yes', '2030-01-31'])('a schema that coerces does not get a number out of %j', async (port) => {
  await expect(bind({}, { mail: { port } }, z.object({ port: z.coerce.number() }))).rejects.toThrow('mail.port');
});
