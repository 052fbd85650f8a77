import { annotation, ApplicationContext, Component, Lifecycle } from '@espalier/core';
import { warn } from '@espalier/core/toolkit';
import { failureOf, recordingLogger } from '../../../test/support/index.js';

const Guarded = annotation('Guarded', { enabledBy: '@EnableGuards()' });

@Guarded()
class Vault {}

class Poller {
  start() {}
  stop() {}
}

test('a warning ends with its code, and describe() lists it', async () => {
  const warnings: string[] = [];
  const logger = { warn: (text: string) => warnings.push(text), error() {} };
  await using context = await ApplicationContext.start([Vault], { logger });

  expect(warnings).toEqual([expect.stringMatching(/^@Guarded on vault[^]*\n {3}code: NOT_ENABLED$/)]);
  expect(context.describe().warnings).toMatchObject([{ code: 'NOT_ENABLED' }]);
});

test('under strict, all warnings fail the startup in one report, before anything is started', async () => {
  const start = jest.fn();
  @Component()
  class Server extends Lifecycle {
    start = start;
    stop() {}
  }
  const logger = recordingLogger();
  const error = await failureOf(ApplicationContext.start([Vault, Poller, Server], { logger, strict: true }));

  expect(error.code).toBe('STRICT');
  expect(error.message).toMatch(/^2 warnings[^]*NOT_ENABLED[^]*UNSTARTED_LIFECYCLE/);
  expect([start.mock.calls, logger.warnings]).toEqual([[], []]);
});

test('a code that is allowed stays a warning', async () => {
  const logger = recordingLogger();
  const options = { logger, strict: { allow: ['NOT_ENABLED'] } };
  await using _context = await ApplicationContext.start([Vault], options);

  expect(logger.codes).toEqual(['NOT_ENABLED']);
  await expect(ApplicationContext.start([Vault, Poller], options)).rejects.toThrow(/^1 warning is an error/);
});

test('a later warning fails every call that causes it, in a child too, and is otherwise logged once', async () => {
  const logger = recordingLogger();
  await using parent = await ApplicationContext.start([], { logger, strict: true });
  await using child = await ApplicationContext.start([], { parent });
  await using lenient = await ApplicationContext.start([], { parent, strict: false });

  for (let round = 0; round < 2; round++) {
    expect(() => warn(child, 'MINE', 'Oh.')).toThrow('code: MINE');
    warn(lenient, 'MINE', 'Oh.');
  }
  expect(logger.warnings).toEqual(['Oh.']);
});

test.each(['yes', ['NOT_ENABLED'], { allow: 'NOT_ENABLED' }, { allowed: [] }].map((strict) => ({ strict })))(
  'a wrong value is refused: %j',
  (options) => expect(() => new ApplicationContext(options as never)).toThrow('strict must be'),
);
