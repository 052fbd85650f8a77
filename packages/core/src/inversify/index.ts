export { bridgeInversify } from './bridge.js';
export { inversifyKey } from './identifiers.js';
