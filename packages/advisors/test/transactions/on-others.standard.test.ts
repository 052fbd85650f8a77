import { ON_PGBOUNCER, ON_PGLITE, ON_SQLITE } from '../support/pairings.js';
import { pairingSuite } from './pairing-suite.js';

pairingSuite('SQLite', ON_SQLITE);
pairingSuite('PGlite', ON_PGLITE);
pairingSuite('PostgreSQL behind PgBouncer', ON_PGBOUNCER);
