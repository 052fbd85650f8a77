import type { Method } from '@espalier/aop';
import type { Logger } from '@espalier/core';
import { Workload } from './workload.js';

/** Whoever makes the calls, and so hears of their failures. */
export interface Tenant {
  /** That of its context, if it has one. */
  readonly contextLogger: Logger | undefined;
  /** An executor that belongs to its context, whichever one a call is on. */
  readonly fallback: Host;
  report(error: unknown, method: Method, args: readonly unknown[]): Promise<void>;
}

/** What a tenancy needs of its executor. */
interface Host {
  readonly name: string;
  namesOf(tenancy: Tenancy): string[];
  evict(tenancy: Tenancy, reason: unknown): void;
}

/** The calls that one context has on one executor. They can be closed while the executor goes on serving others. */
export class Tenancy<Executor extends Host = Host> extends Workload {
  constructor(
    readonly executor: Executor,
    readonly tenant: Tenant,
    readonly isBorrowed = false,
  ) {
    super(executor, (reason) => executor.evict(this, reason));
  }

  get unfinishedTaskNames(): readonly string[] {
    return this.unfinishedTasks > 0 ? this.executor.namesOf(this) : [];
  }
}
