export { AdviceOrder } from '../advice-order.js';
