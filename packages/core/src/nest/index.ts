export { bridgeNest } from './bridge.js';
