export { ambient } from '../ambient.js';
