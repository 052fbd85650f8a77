import { join } from 'node:path';
import { ApplicationContext } from '@espalier/core';
import { loadApplicationProperties } from '@espalier/core/node';
import { AppConfig } from './app-config.js';
import { runDemo } from './demo.js';
import { HttpServer } from './http-server.js';
import { Timeline } from './timeline.js';

async function main(flag: string | undefined): Promise<void> {
  const fromFiles = await loadApplicationProperties(join(__dirname, '..'));
  const properties = flag === '--serve' ? fromFiles : [fromFiles, { 'server.port': 0 }];
  const context = await ApplicationContext.start([AppConfig], { properties });

  if (flag === '--diagram') {
    console.log(context.describe().mermaid);
    // Before the gateway notes that it has disconnected.
    process.exit();
  }
  context.registerShutdownHook();
  context.getBean(Timeline).note(`listening on ${context.getBean(HttpServer).url}`);
  if (flag !== '--serve' && !(await runDemo(context))) process.exitCode = 1;
}

void main(process.argv[2]);
