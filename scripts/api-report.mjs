// Compares the public API of each entry point with its report in packages/*/api. With --update it rewrites them.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const localBuild = process.argv.includes('--update');

for (const name of readdirSync('packages')) {
  const projectFolder = resolve('packages', name);
  const packageJsonFullPath = `${projectFolder}/package.json`;
  mkdirSync(`${projectFolder}/api`, { recursive: true });

  for (const [subpath, { types }] of Object.entries(JSON.parse(readFileSync(packageJsonFullPath, 'utf8')).exports)) {
    if (!types) continue;
    const configObject = {
      projectFolder,
      mainEntryPointFilePath: resolve(projectFolder, types),
      compiler: {
        overrideTsconfig: { extends: resolve('tsconfig.base.json'), files: [resolve(projectFolder, types)] },
      },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: subpath === '.' ? name : subpath.slice(2),
        reportFolder: `${projectFolder}/api`,
        reportTempFolder: resolve('node_modules/.cache/api'),
        // A type that a signature mentions is part of the promise, whether or not it has a name to import.
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    };
    const config = ExtractorConfig.prepare({ configObject, packageJsonFullPath });
    const messageCallback = (message) => (message.handled = message.logLevel === 'info');
    if (!Extractor.invoke(config, { localBuild, messageCallback }).succeeded) process.exitCode = 1;
  }
}
if (process.exitCode)
  console.error('The public API has changed. If that is meant, and breaks no program: npm run api -- --update');
