export { AdviceOrder } from './advice-order.js';
export type { DurationOption } from './option-rules.js';
export type { EnableOptions } from './enabling.js';
export type { PromisingDecorator } from '@espalier/aop';
