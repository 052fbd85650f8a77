export { AsyncAnnotationAdvisor } from './annotation/async-annotation-advisor.js';
export {
  AsyncAnnotationBeanPostProcessor,
  type EnableAsyncOptions,
} from './annotation/async-annotation-bean-post-processor.js';
export { AsyncConfigurer, type AsyncUncaughtExceptionHandler } from './annotation/async-configurer.js';
export { Async, type AsyncAnnotation, type AsyncDecorator, Asynchronous } from './annotation/async.js';
export { AsyncConfigurationSelector, EnableAsync, ProxyAsyncConfiguration } from './annotation/enable-async.js';
export { AnnotationAsyncExecutionInterceptor, type AsyncAdviceOptions } from './annotation/execution-interceptor.js';
export { ConcurrentTaskExecutor } from './executors/concurrent-task-executor.js';
export type { ExecutorOptions } from './executors/managed-executor.js';
export {
  PooledTaskExecutor,
  type PooledTaskExecutorOptions,
  type PoolSizes,
  type RejectionPolicy,
} from './executors/pooled-task-executor.js';
export {
  SimpleAsyncTaskExecutor,
  type SimpleAsyncTaskExecutorOptions,
} from './executors/simple-async-task-executor.js';
export { SyncTaskExecutor } from './executors/sync-task-executor.js';
export type { PropagatedValue } from './remote/message.js';
export {
  type SubmitOptions,
  type Task,
  type QueueJob,
  type TaskCall,
  type TaskDecorator,
  TaskExecutor,
  type TaskExecutorStats,
  TaskRejectedError,
} from './task-executor.js';
export { type CurrentTask, currentTask } from './tasks/job.js';
export { type ObservedTask, observeTasks, type TaskObservation } from './tasks/observation.js';
export type { TaskEvent } from './tasks/task-events.js';
