import { ApplicationContext } from '@espalier/core';
import { appConfig } from './app-config.js';
import { runDemo } from './demo.js';

async function main(): Promise<void> {
  for (const mode of ['proxy', 'weave'] as const) {
    console.log(`=== mode: ${mode} ===`);
    await using context = await ApplicationContext.start([appConfig(mode)]);
    await runDemo(context);
    console.log();
  }
}

void main();
