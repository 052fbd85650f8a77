import { isMainThread } from 'node:worker_threads';
import { Async, EnableAsync } from '@espalier/async';
import { ThreadPoolTaskExecutor } from '@espalier/async/threads';
import { ApplicationContext } from '@espalier/core';

@EnableAsync()
export class Threaded {
  getAsyncExecutor() {
    return new ThreadPoolTaskExecutor({ worker: new URL('./threaded-worker.ts', import.meta.url) });
  }

  @Async() async where(): Promise<string> {
    return isMainThread ? 'main' : 'thread';
  }
}

export const start = () => ApplicationContext.start([Threaded]);
