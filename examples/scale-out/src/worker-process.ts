import { ApplicationContext } from '@espalier/core';
import { AppConfig } from './app-config.js';

async function main(): Promise<void> {
  // REDIS_PORT in the environment answers `redis.port`.
  const context = await ApplicationContext.start([AppConfig], { strict: true, profiles: ['queue', 'worker'] });
  context.registerShutdownHook();
  console.log('ready');
}

void main();
