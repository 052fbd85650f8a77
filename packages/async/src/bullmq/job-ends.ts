import type { Encoded } from '@espalier/core';
import type { IRedisClient, Queue } from 'bullmq';
import type { JobData } from './job-data.js';

export type CallQueue = Queue<JobData, Encoded>;

/** How a job ended, in the words of BullMQ's events. */
export type End = { returnvalue: Encoded } | { failedReason: string };

type LogEntry = [id: string, fields: string[]];

/** PostgreSQL has no client, and only ioredis can read a stream backwards. */
type Client = IRedisClient & {
  xrevrange?(key: string, from: '+', to: '-', option: 'COUNT', count: 1): Promise<LogEntry[]>;
};

const clientOf = (queue: CallQueue) => queue.getBackend().client as Promise<Client> | undefined;

/** What the stored job says, in one step, so that no removal can come in between. */
export async function storedEnd(queue: CallQueue, id: string): Promise<End | 'unfinished' | 'removed'> {
  const [status, text] = (await queue.getBackend().isFinished(id, true)) as [number, string];
  if (status === 1) return { returnvalue: JSON.parse(text) as Encoded };
  if (status === 2) return { failedReason: text };
  return status === 0 ? 'unfinished' : 'removed';
}

/** The id of the latest event, where the client can tell. */
export async function latestEvent(queue: CallQueue): Promise<string | undefined> {
  const latest = await (await clientOf(queue))?.xrevrange?.(queue.toKey('events'), '+', '-', 'COUNT', 1);
  return latest && (latest[0]?.[0] ?? '0-0');
}

/** The ends in the log of events, which BullMQ trims to the latest 10,000 events. One may come twice. */
export async function* loggedEnds(queue: CallQueue): AsyncGenerator<[jobId: string, End]> {
  for (let after = '0', fullPage = 2; ;) {
    const page = await readLog(queue, after);
    for (const [, fields] of page) {
      const { event, jobId, returnvalue, failedReason } = recordOf(fields);
      if (event === 'completed') yield [jobId!, { returnvalue: JSON.parse(returnvalue!) as Encoded }];
      if (event === 'failed') yield [jobId!, { failedReason: failedReason! }];
    }
    if (page.length < fullPage) return;
    fullPage = page.length;
    // Pages overlap, because a read that finds nothing makes PostgreSQL's backend take a connection to wait on.
    after = page.at(-2)![0];
  }
}

async function readLog(queue: CallQueue, after: string): Promise<LogEntry[]> {
  const client = await clientOf(queue);
  // On Redis, `readEvents` would block the connection that adds jobs, and cut it if the answer were slow.
  const reading = client
    ? client.xread([{ key: queue.toKey('events'), id: after }], { COUNT: 100 })
    : queue.getBackend().readEvents(after, 1);
  const streams = (await reading) as [key: string, LogEntry[]][] | null;
  return streams?.[0]?.[1] ?? [];
}

function recordOf(fields: readonly string[]): Partial<Record<string, string>> {
  return Object.fromEntries(fields.flatMap((name, index) => (index % 2 === 0 ? [[name, fields[index + 1]]] : [])));
}
