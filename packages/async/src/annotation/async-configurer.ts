import type { Method } from '@espalier/aop';
import { type Token, token } from '@espalier/core';
import { shareKey } from '@espalier/core/toolkit';
import type { TaskExecutor } from '../task-executor.js';

type HandlerFunction = (error: unknown, method: Method, args: readonly unknown[]) => unknown;

/** Gets the failure of an `@Async` call whose promise nobody listens to. It runs in the caller's context. */
export type AsyncUncaughtExceptionHandler = HandlerFunction | { handleUncaughtException: HandlerFunction };

/** A bean that sets the defaults of `@Async`. A method that is missing or returns nothing keeps its default. */
export interface AsyncConfigurer {
  /** Called once. Closing waits for the calls on the executor, and closes a built-in one even if it is no bean. */
  getAsyncExecutor?(): TaskExecutor | undefined | void;
  getAsyncUncaughtExceptionHandler?(): AsyncUncaughtExceptionHandler | undefined | void;
}

/** For `provides`, where a factory makes the configurer and its class is not otherwise known. */
export const AsyncConfigurer: Token<AsyncConfigurer> = Object.freeze(
  shareKey({ ...token<AsyncConfigurer>('AsyncConfigurer') }, 'AsyncConfigurer'),
);
