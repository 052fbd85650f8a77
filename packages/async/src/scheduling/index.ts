export { CronExpression } from './cron-expression.js';
export { EnableScheduling } from './enable-scheduling.js';
export { Scheduled, type ScheduledOptions } from './scheduled.js';
export { Scheduler } from './scheduler.js';
