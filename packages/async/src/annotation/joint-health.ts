import type { Health } from '@espalier/core';
import type { ManagedExecutor } from '../executors/managed-executor.js';
import { messageOf } from '../remote/message.js';

/** Up while all the executors are. The details have the health of each, by its name. */
export async function jointHealth(executors: readonly ManagedExecutor[], signal: AbortSignal): Promise<Health> {
  const answers = await Promise.all(executors.map((executor) => healthOf(executor, signal)));
  const details: Record<string, Health> = {};
  for (const [at, { name }] of executors.entries())
    details[name in details ? `${name}#${at + 1}` : name] = answers[at]!;
  return { status: answers.every(({ status }) => status === 'up') ? 'up' : 'down', details };
}

async function healthOf(executor: ManagedExecutor, signal: AbortSignal): Promise<Health> {
  try {
    return await executor.checkHealth(signal);
  } catch (error) {
    return { status: 'down', details: { error: messageOf(error) } };
  }
}
