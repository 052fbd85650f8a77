export { BullMqTaskExecutor, type BullMqTaskExecutorOptions } from './bullmq-task-executor.js';
export { BullMqWorker, type BullMqWorkerOptions } from './bullmq-worker.js';
export type { CallStore } from './call-store.js';
