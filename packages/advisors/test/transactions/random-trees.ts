// Runs random trees of transactions under faults, and judges the rows by what each caller was told and nothing else.
import type { Propagation, TransactionManager } from '@espalier/advisors/transactions';
import { deferred, seeded } from '../../../../test/support/index.js';
import type { startNetwork } from '../../../../test/support/network.js';
import type { Database } from '../support/databases.js';
import type { Items } from '../support/libraries.js';

export interface Stage {
  readonly manager: TransactionManager;
  readonly items: Items;
  readonly database: Database;
  readonly network: Awaited<ReturnType<typeof startNetwork>> | undefined;
  readonly clientTimeoutMs: number;
}

interface Call {
  readonly propagation: Propagation;
  /** The call whose fate it shares, unless it has a transaction of its own. */
  readonly within: Call | undefined;
  told?: 'committed' | 'rolled back' | 'unknown';
}

interface Write {
  readonly id: number;
  readonly call: Call;
  isAcknowledged?: true;
}

const ignore = () => {};

/** Gives the function that lists what is wrong with the rows. */
export async function runTrees(seed: number, { manager, items, database, network, clientTimeoutMs }: Stage) {
  const writes: Write[] = [];
  const loose: Promise<unknown>[] = [];
  const log: string[] = [];

  /** Each call has a generator of its own, so a seed makes the same trees however they interleave. */
  function perform(ownSeed: number, propagation: Propagation, outer: Call | undefined, depth: number): Promise<void> {
    const random = seeded(ownSeed);
    const call: Call = { propagation, within: propagation === 'requires-new' ? undefined : outer };
    const timeout = !call.within && random.chance(0.3) ? 20 + random.below(60) : undefined;
    const write = async () => {
      const record: Write = { id: writes.length + 1, call };
      writes.push(record);
      await items.insert(record.id);
      record.isAcknowledged = true;
    };
    const inTurn = async (statements: readonly string[]) => {
      for (const statement of statements) await items.sql(statement);
    };
    const inner = (kind: Propagation) => () =>
      depth < 2 ? perform(random.below(2 ** 30), kind, call, depth + 1) : write();
    let unsettled: Promise<unknown> | undefined;
    const lock = (id: number) => `UPDATE locks SET n = n + 1 WHERE id = ${id}`;
    const duplicate = () => items.sql('INSERT INTO locks VALUES (1, 0)');
    const slow = (seconds: number) => database.sleep && items.sql(database.sleep(seconds));
    const usual = {
      write,
      again: write,
      nested: inner('nested'),
      joined: inner('required'),
      own: inner('requires-new'),
    };
    const faults: Record<string, () => unknown> = {
      throw: () => Promise.reject(new Error('declined')),
      'failing sibling': () => {
        const siblings = [write(), duplicate(), write(), write()];
        loose.push((unsettled = Promise.allSettled([unsettled, ...siblings])));
        return Promise.all(siblings);
      },
      'server ends it': () => inTurn(random.pick(database.failures)),
      'too slow': () => Promise.all([slow(timeout ? 5 : (2.5 * clientTimeoutMs) / 1000), write()]),
      // A lock of an inner transaction could wait for its own outer one, which no server would see.
      deadlock: async () => {
        if (depth > 0) return;
        const first = 1 + random.below(2);
        await inTurn([lock(first), database.sleep?.(0.01) ?? lock(first), lock(3 - first)]);
      },
      'cut connections': () => void loose.push(Promise.resolve(slow(0)).catch(ignore).then(network?.cutAll)),
      'lost answer': () =>
        network?.loseAnswerTo(random.pick([/commit/i, /commit/i, /rollback/i, /insert/i, /begin|start/i])),
    };
    const work = async () => {
      for (let left = 1 + random.below(4); left > 0; left--) {
        const [name, step] = random.pick(Object.entries(random.chance(0.3) ? faults : usual));
        const isCaught = random.chance(0.5);
        log.push(`${ownSeed} ${propagation}: ${name}${isCaught ? ', caught' : ''}`);
        await Promise.resolve(step()).catch((error) => isCaught || Promise.reject(error));
      }
      if (!call.within && items.openCursor && database.manyRows && random.chance(0.1)) {
        log.push(`${ownSeed} ${propagation}: open cursor`);
        // Kysely would keep them waiting for as long as nobody reads on.
        await unsettled;
        await items.openCursor(database.manyRows);
        if (!timeout) throw new Error('bad row');
      }
    };
    let thrown: unknown;
    const watched = () => {
      const ended = deferred();
      // The reader of a cursor whose transaction is over may never hear from its library again.
      if (!timeout) loose.push(ended.promise);
      return work()
        .catch((error) => Promise.reject((thrown = error)))
        .finally(ended.resolve);
    };
    return manager.run(watched, { propagation, timeout }).then(
      () => void (call.told = 'committed'),
      (error) => {
        call.told = error !== thrown && error.code === 'COMMIT_UNKNOWN' ? 'unknown' : 'rolled back';
        throw error;
      },
    );
  }

  await Promise.allSettled([1, 2, 3].map((root) => perform(seed * 4 + root, 'required', undefined, 0)));
  while (loose.length > 0) await loose.pop();
  network?.mend();
  return (rows: ReadonlySet<unknown>) => {
    const problems = problemsWith(rows, writes);
    return problems.length > 0 ? [`seed ${seed}`, ...problems, ...log] : [];
  };
}

function problemsWith(rows: ReadonlySet<unknown>, writes: readonly Write[]): string[] {
  const problems: string[] = [];
  const doubtful = new Map<Call, Set<boolean>>();
  for (const { id, call, isAcknowledged } of writes) {
    const calls = [call];
    while (calls[0]!.within) calls.unshift(calls[0]!.within);
    const whole = calls[0]!;
    if (calls.some(({ told }) => told === 'rolled back')) {
      if (rows.has(id)) problems.push(`row ${id} is there, though its call reported a rollback`);
    } else if (isAcknowledged && whole.told === 'unknown') {
      doubtful.set(whole, (doubtful.get(whole) ?? new Set<boolean>()).add(rows.has(id)));
    } else if (isAcknowledged && whole.told && !rows.has(id)) {
      problems.push(`row ${id} is missing, though its call resolved`);
    }
  }
  for (const fates of doubtful.values()) if (fates.size > 1) problems.push('a transaction in doubt is there by half');
  return problems;
}
