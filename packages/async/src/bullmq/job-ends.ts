import type { IRedisClient } from 'bullmq';
import type { CallQueue } from './job-data.js';
import { bullmq } from './queue-address.js';

/** How a job ended: with its result as JSON, or with the reason of its failure. */
export type End = { json: string } | { failedReason: string };

/** Consecutive events of a queue's log. Pages overlap, so an end may come twice. */
export interface Page {
  readonly ends: [jobId: string, End][];
  readonly lastId: string;
}

type Entry = [id: string, fields: string[]];

/** PostgreSQL has no client, and only ioredis can read a stream backwards. */
type Client = IRedisClient & {
  xrevrange?(key: string, from: string, to: '-', option: 'COUNT', count: number): Promise<Entry[]>;
};

const PAGE_SIZE = 100;

const clientOf = (queue: CallQueue) => queue.getBackend().client as Promise<Client> | undefined;

/** What the stored job says, in one step, so that no removal can come in between. */
export async function storedEnd(queue: CallQueue, id: string): Promise<End | 'unfinished' | 'removed'> {
  const [status, text] = (await queue.getBackend().isFinished(id, true)) as [number, string];
  if (status === 1) return { json: text };
  if (status === 2) return { failedReason: text };
  return status === 0 ? 'unfinished' : 'removed';
}

/** The id of the latest event, where the client can tell. */
export async function latestEvent(queue: CallQueue): Promise<string | undefined> {
  const latest = await (await clientOf(queue))?.xrevrange?.(queue.toKey('events'), '+', '-', 'COUNT', 1);
  return latest && (latest[0]?.[0] ?? '0-0');
}

/** All that is left of the log, which BullMQ trims. The latest events come first, where the client can do that. */
export async function* wholeLog(queue: CallQueue): AsyncGenerator<Page> {
  const client = await clientOf(queue);
  if (!client?.xrevrange) return yield* logAfter(queue, '0');
  yield* pages((page) => client.xrevrange!(queue.toKey('events'), page.at(-1)?.[0] ?? '+', '-', 'COUNT', PAGE_SIZE));
}

/** The log from an event on. Only for PostgreSQL, whose ids are integers. */
export function logFrom(queue: CallQueue, eventId: string): AsyncGenerator<Page> {
  return logAfter(queue, String(BigInt(eventId) - 1n));
}

/** Its reads overlap, because on PostgreSQL one that finds nothing takes a connection of its own to wait on. */
function logAfter(queue: CallQueue, eventId: string): AsyncGenerator<Page> {
  return pages(async (page) => {
    const id = page.at(-2)?.[0] ?? eventId;
    const client = await clientOf(queue);
    // On Redis, `readEvents` would block the connection that adds jobs, and cut it if the answer were slow.
    const reading = client
      ? client.xread([{ key: queue.toKey('events'), id }], { COUNT: PAGE_SIZE })
      : queue.getBackend().readEvents(id, 1);
    return ((await reading) as [key: string, Entry[]][] | null)?.[0]?.[1] ?? [];
  });
}

/** Reads until a page is shorter than the one before, since on PostgreSQL the size of a page is BullMQ's choice. */
async function* pages(readNext: (previous: Entry[]) => Promise<Entry[]>): AsyncGenerator<Page> {
  for (let previous: Entry[] = []; ;) {
    const entries = await readNext(previous);
    if (entries.length > 0) yield { ends: entries.flatMap(endIn), lastId: entries.at(-1)![0] };
    if (entries.length < Math.max(previous.length, 2)) return;
    previous = entries;
  }
}

function endIn([, fields]: Entry): Page['ends'] {
  const { event, jobId, returnvalue, failedReason } = bullmq.array2obj(fields);
  if (event === 'completed') return [[jobId!, { json: returnvalue! }]];
  return event === 'failed' ? [[jobId!, { failedReason: failedReason! }]] : [];
}
