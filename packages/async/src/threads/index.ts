export { ThreadPoolTaskExecutor, type ThreadPoolTaskExecutorOptions } from './thread-pool-task-executor.js';
