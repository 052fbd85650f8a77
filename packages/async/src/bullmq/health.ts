import type { Health } from '@espalier/core';
import { withinTime } from '../remote/time-limit.js';
import { reasonOf } from './faults.js';

/** For a server that has gone silent, where the caller sets no earlier limit. */
const PATIENCE_MS = 10_000;

/** Whether the server of a link takes writes now, and how many jobs have failed for good. It never rejects. */
export async function healthOf(
  link: () => { ping(): Promise<number> },
  details: Record<string, unknown>,
  signal: AbortSignal,
): Promise<Health> {
  try {
    const failed = await withinTime(link().ping(), PATIENCE_MS, giveUp, signal);
    return { status: 'up', details: { ...details, failed } };
  } catch (error) {
    return { status: 'down', details: { ...details, error: reasonOf(error) } };
  }
}

function giveUp(): never {
  throw new Error(`The server did not answer within ${PATIENCE_MS} ms.`);
}
