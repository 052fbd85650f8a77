import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { ApplicationContext } from '@espalier/core';
import { loadApplicationProperties } from '@espalier/core/node';
import { renderReport } from '@espalier/devtools';
import { AppConfig } from './app-config.js';
import { runDemo, timeline } from './demo.js';
import { createLog, Log } from './log.js';

const flag = process.argv[2];
const isServing = flag === '--serve';
const log = createLog(isServing ? undefined : timeline);
if (flag === '--diagram' || flag === '--report') log.level = 'warn';

const fromFiles = await loadApplicationProperties(fileURLToPath(new URL('..', import.meta.url)));
const properties = isServing ? fromFiles : [fromFiles, { 'server.port': 0 }];
const context = new ApplicationContext({ properties, logger: log, strict: true });
context.register(AppConfig).registerBean({ provides: Log, useValue: log });
context.registerShutdownHook();
await context.refresh();

if (flag === '--diagram') console.log(context.describe().mermaid);
else if (flag === '--report') await writeFile(process.argv[3] ?? 'report.html', renderReport(context));
else if (!isServing) await runDemo(context);
if (!isServing) await context.close();
