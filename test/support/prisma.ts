import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const header = (provider: string, needsUrl: boolean) => `
generator client {
  provider   = "prisma-client-js"
  engineType = "client"
  output     = "./client"
}

datasource db {
  provider = "${provider}"
  ${needsUrl ? 'url = env("DATABASE_URL")' : ''}
}
`;

/**
 * Generates a real Prisma client from some models, with no download. `packageFolder` is that of a package
 * that depends on `prisma`, `@prisma/client` and the driver adapter. Disposal removes the generated code.
 */
export function generatePrisma(packageFolder: string, models: string, provider: 'postgresql' | 'mysql' = 'postgresql') {
  const load = createRequire(join(packageFolder, 'package.json'));
  // The generator looks for `@prisma/client` from where the schema is.
  const cache = join(packageFolder, 'node_modules', '.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'prisma-'));
  writeFileSync(
    join(folder, 'schema.prisma'),
    header(provider, load('prisma/package.json').version.startsWith('6.')) + models,
  );
  execFileSync(process.execPath, [load.resolve('prisma/build/index.js'), 'generate', '--schema', 'schema.prisma'], {
    cwd: folder,
    // Generating never runs the schema engine, but fetches it unless it is given one.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: '/bin/true', CHECKPOINT_DISABLE: '1' },
    stdio: 'pipe',
  });
  const Adapter =
    provider === 'mysql' ? load('@prisma/adapter-mariadb').PrismaMariaDb : load('@prisma/adapter-pg').PrismaPg;
  return {
    // oxlint-disable-next-line typescript/no-explicit-any -- Its types are generated too late for the compiler.
    PrismaClient: load(join(folder, 'client')).PrismaClient as new (options: object) => Record<string, any>,
    /** The generated declarations. */
    types: join(folder, 'client', 'index.d.ts'),
    /** The options of a client for this database, which is given by its settings or by a pool. */
    optionsFor: (connection: object) => ({ adapter: new Adapter(connection) }),
    [Symbol.dispose]: () => rmSync(folder, { recursive: true, force: true }),
  };
}
