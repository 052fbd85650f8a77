export { bridgeInversify, type InversifyContainer } from './bridge.js';
export { inversifyKey } from './identifiers.js';
