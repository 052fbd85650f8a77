import { ApplicationContext } from '@espalier/core';
import { AppConfig } from './app-config.js';
import { runDemo } from './demo.js';
import { HttpServer } from './http-server.js';
import { Timeline } from './timeline.js';

async function main(): Promise<void> {
  const serve = process.argv.includes('--serve');
  const context = await ApplicationContext.start([AppConfig], { properties: serve ? {} : { 'server.port': 0 } });
  context.registerShutdownHook();
  context.getBean(Timeline).note(`listening on ${context.getBean(HttpServer).url}`);
  if (!serve && !(await runDemo(context))) process.exitCode = 1;
}

void main();
