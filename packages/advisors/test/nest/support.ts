import { runInThisContext } from 'node:vm';
import { ApplicationContext, type ApplicationContextOptions, type Class } from '@espalier/core';
import { bridgeNest } from '@espalier/core/nest';
import type * as Common from '@nestjs/common';
import type * as Core from '@nestjs/core';
import type * as Events from '@nestjs/event-emitter';
import { recordingLogger } from '../../../../test/support/index.js';
import { loadNatively } from '../support/native.js';

export const common = loadNatively<typeof Common>('@nestjs/common');
export const core = loadNatively<typeof Core>('@nestjs/core');
export const events = loadNatively<typeof Events>('@nestjs/event-emitter');

// Nest runs outside Jest's sandbox, which has a Reflect of its own. In a program there is one store of metadata.
const real = runInThisContext('Reflect') as Record<string, unknown>;
for (const name of Object.getOwnPropertyNames(real).filter((each) => /metadata/i.test(each))) {
  Reflect.set(Reflect, name, real[name]);
}

const apps: Common.INestApplication[] = [];
afterEach(() => Promise.all(apps.splice(0).map((app) => app.close())));

type Options = ApplicationContextOptions & Parameters<typeof bridgeNest>[2];

/** Makes an application as the manual does. `listen()` starts it, and gives a function that fetches from it. */
export async function create(beans: Class[], metadata: Common.ModuleMetadata, options: Options = {}) {
  @common.Module(metadata)
  class AppModule {}

  const { instrument: own, ...contextOptions } = options;
  const logger = recordingLogger();
  const context = new ApplicationContext({ logger, ...contextOptions }).register(...beans);
  const { module, instrument } = await bridgeNest(context, AppModule, { instrument: own });
  const app = await core.NestFactory.create(module, {
    instrument,
    return503OnClosing: true,
    logger: false,
    abortOnError: false,
  });
  apps.push(app);

  async function listen() {
    await app.listen(0, '127.0.0.1');
    const url = await app.getUrl();
    return async (path: string, headers: Record<string, string> = {}) => {
      const response = await fetch(url + path, { headers: { connection: 'close', ...headers } });
      return [response.status, await response.text()];
    };
  }
  return { app, context, logger, listen };
}

export async function start(...args: Parameters<typeof create>) {
  const created = await create(...args);
  return { ...created, get: await created.listen() };
}
