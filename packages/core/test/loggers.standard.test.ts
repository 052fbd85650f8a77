import { Writable } from 'node:stream';
import { format } from 'node:util';
import { ApplicationContext, Logger } from '@espalier/core';
import bunyan from 'bunyan';
import pino from 'pino';
import winston from 'winston';
import { recordingLogger, turns } from '../../../test/support/index.js';

const loggers: Record<string, (stream: Writable) => Logger> = {
  pino: (stream) => pino({}, stream),
  'a child of pino': (stream) => pino({ errorKey: 'failure' }, stream).child({ service: 'shop' }),
  winston: (stream) => winston.createLogger({ transports: [new winston.transports.Stream({ stream })] }),
  'a child of winston': (stream) => (loggers.winston!(stream) as winston.Logger).child({ service: 'shop' }),
  bunyan: (stream) => bunyan.createLogger({ name: 'shop', stream }),
  console: (stream) => {
    for (const level of ['warn', 'error'] as const) {
      jest.spyOn(console, level).mockImplementation((...args) => stream.write(format(...args)));
    }
    return console;
  },
};
afterEach(() => jest.restoreAllMocks());

function capture() {
  let text = '';
  const stream = new Writable({ write: (chunk, _, done) => ((text += chunk), done()) });
  return { stream, text: async () => (await turns(), text) };
}

describe.each(Object.keys(loggers))('%s', (kind) => {
  async function logOfFailedHook(name: string, thrown: () => unknown) {
    const { stream, text } = capture();
    const context = new ApplicationContext({ logger: loggers[kind]!(stream) });
    const destroy = () => Promise.reject(thrown());
    await context.registerBean({ name, destroy, useFactory: () => ({}) }).refresh();
    await context.close();
    return text();
  }

  test.each(['pool', '100%dry'])('shows the message, the error and its stack, for a bean named %s', async (name) => {
    const log = await logOfFailedHook(name, function drainPool() {
      return new Error('still in use');
    });

    expect(log).toContain(`A destroy hook of ${name} failed.`);
    expect(log).toMatch(/Error: still in use(\n|\\n)\s+at drainPool/);
  });

  test('shows a failure that is no Error', async () => {
    expect(await logOfFailedHook('pool', () => 'out of cheese')).toContain('out of cheese');
  });

  test('does the same when it is injected, and in a child context', async () => {
    const { stream, text } = capture();
    const parent = await ApplicationContext.start([], { logger: loggers[kind]!(stream) });
    const child = await ApplicationContext.start([], { parent, logger: parent.logger });

    child.getBean(Logger).warn('Nearly full.');
    child.getBean(Logger).error('Full.', new Error('no space left'));

    expect(await text()).toMatch(/Nearly full[^]*no space left/);
  });
});

test("an injected pino keeps its other methods, its own order of arguments and its children's bindings", async () => {
  const { stream, text } = capture();
  const context = await ApplicationContext.start([], { logger: pino({ base: null, timestamp: false }, stream) });
  const logger = context.getBean(Logger) as pino.Logger;

  logger.info('up');
  logger.child({ id: 7 }).error({ disk: 'full' }, 'down');

  expect(await text()).toBe('{"level":30,"msg":"up"}\n{"level":50,"id":7,"disk":"full","msg":"down"}\n');
});

test("a logger of the user's own is used as it is", () => {
  const logger = recordingLogger();

  expect(new ApplicationContext({ logger }).logger).toBe(logger);
});
