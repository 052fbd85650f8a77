export { start as default } from './threaded.js';
