import { ON_POSTGRES } from '../support/pairings.js';
import { pairingSuite } from './pairing-suite.js';

pairingSuite('PostgreSQL', ON_POSTGRES);
