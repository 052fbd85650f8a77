import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const HEADER = `
generator client {
  provider   = "prisma-client-js"
  engineType = "client"
  output     = "./client"
}

datasource db {
  provider = "postgresql"
  url      = env("DATABASE_URL")
}
`;

/**
 * Generates a real Prisma client for PostgreSQL from some models, with no download. `packageFolder` is that of a package
 * that depends on `prisma`, `@prisma/client` and `@prisma/adapter-pg`. Disposal removes the generated code.
 */
export function generatePrisma(packageFolder: string, models: string) {
  const load = createRequire(join(packageFolder, 'package.json'));
  // The generator looks for `@prisma/client` from where the schema is.
  const cache = join(packageFolder, 'node_modules', '.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'prisma-'));
  writeFileSync(join(folder, 'schema.prisma'), HEADER + models);
  execFileSync(process.execPath, [load.resolve('prisma/build/index.js'), 'generate', '--schema', 'schema.prisma'], {
    cwd: folder,
    // Generating never runs the schema engine, but fetches it unless it is given one.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: '/bin/true', CHECKPOINT_DISABLE: '1' },
    stdio: 'pipe',
  });
  const { PrismaPg } = load('@prisma/adapter-pg');
  return {
    // oxlint-disable-next-line typescript/no-explicit-any -- Its types are generated too late for the compiler.
    PrismaClient: load(join(folder, 'client')).PrismaClient as new (options: object) => Record<string, any>,
    /** The generated declarations. */
    types: join(folder, 'client', 'index.d.ts'),
    /** The options of a client for this database, which is given by its settings or by a pool of pg. */
    optionsFor: (connection: object) => ({ adapter: new PrismaPg(connection) }),
    [Symbol.dispose]: () => rmSync(folder, { recursive: true, force: true }),
  };
}
