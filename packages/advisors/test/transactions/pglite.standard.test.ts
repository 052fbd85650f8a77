import type { PGlite } from '@electric-sql/pglite';
import { drizzleAdapter, kyselyAdapter } from '@espalier/advisors/transactions';
import type * as DrizzlePglite from 'drizzle-orm/pglite';
import {
  CREATE_ITEMS,
  drizzleItems,
  items,
  kysely,
  kyselyItems,
  type Library,
  type Tables,
} from '../support/libraries.js';
import { loadNatively } from '../support/native.js';
import { adapterContract, oneConnectionContract } from './adapter-contract.js';

const { drizzle } = loadNatively<typeof DrizzlePglite>('drizzle-orm/pglite');
let pglite: PGlite;

beforeAll(async () => {
  pglite = new (loadNatively<{ PGlite: typeof PGlite }>('@electric-sql/pglite').PGlite)();
  await pglite.exec(CREATE_ITEMS);
});

afterAll(() => pglite.close());

describe.each([
  {
    name: 'kysely',
    open: () => kyselyAdapter(new kysely.Kysely<Tables>({ dialect: new kysely.PGliteDialect({ pglite }) })),
    itemsOn: kyselyItems,
  },
  { name: 'drizzle', open: () => drizzleAdapter(drizzle(pglite, { schema: { items } })), itemsOn: drizzleItems },
])('$name on PGlite', ({ open, itemsOn }) => {
  let library: Library;
  beforeAll(() => void (library = { adapter: open(), itemsOn }));

  describe('as every adapter', () => adapterContract(() => library, { hasOneConnection: true }));
  describe('with its one connection', () => oneConnectionContract(() => library));
});
