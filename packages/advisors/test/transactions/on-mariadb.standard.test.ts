import { ON_MARIADB } from '../support/pairings.js';
import { pairingSuite } from './pairing-suite.js';

pairingSuite('MariaDB', ON_MARIADB);
