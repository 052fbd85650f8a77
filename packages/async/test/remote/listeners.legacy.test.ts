import { Async } from '@espalier/async';
import { type ApplicationContext, EventListener } from '@espalier/core';
import { recordingLogger } from '../../../../test/support/index.js';

const { start, threads } = require('./fixtures/shop.cjs');

test("an event that cannot travel is found by the type of its listener's parameter", async () => {
  class Placed {
    total() {}
  }
  class Mailer {
    @Async() @EventListener() async on(_event: Placed) {}
  }
  const logger = recordingLogger();

  await using _context: ApplicationContext = await start(threads, [{ useClass: Mailer }], { logger });

  expect(logger.warnings).toEqual([expect.stringContaining('a copy of Placed would lose its member total')]);
});
