import { heldSlots, type Slot, waitingForSlot } from '../waits.js';
import { waitUnlessAborted } from '../signals.js';

/** A number of slots, and the calls that wait for one in order. */
export class Limiter {
  #taken = 0;
  /** A set, because an aborted call leaves from the middle. */
  readonly #queue = new Set<() => void>();
  /** It is never read to its end, and so sees what is added. A new one would step over every deleted entry. */
  readonly #front = this.#queue.values();

  constructor(private readonly limit: number) {}

  get queued(): number {
    return this.#queue.size;
  }

  /** Runs the work on its caller's slot or on a free one. If there is neither, it gives `undefined`. */
  tryRun(work: () => unknown): Promise<unknown> | undefined {
    const callers = heldSlots.get()?.find(({ limiter, users }) => limiter === this && users > 0);
    if (callers) return this.#use(callers, work);
    if (this.#taken >= this.limit) return undefined;
    this.#taken++;
    return this.#runOnNewSlot(work);
  }

  /** The work runs after an `await` of its own, and so in its caller's context, whichever call freed the slot. */
  async runInTurn(work: () => unknown, signals: readonly AbortSignal[]): Promise<unknown> {
    const turn = waitUnlessAborted(signals, (admit) => {
      this.#queue.add(admit);
      return () => this.#queue.delete(admit);
    });
    await waitingForSlot(turn);
    return this.#runOnNewSlot(work);
  }

  #runOnNewSlot(work: () => unknown): Promise<unknown> {
    const slot: Slot = { limiter: this, users: 0 };
    const outer = heldSlots.get()?.filter(({ users }) => users > 0) ?? [];
    return heldSlots.run([...outer, slot], () => this.#use(slot, work));
  }

  async #use(slot: Slot, work: () => unknown): Promise<unknown> {
    slot.users++;
    try {
      return await work();
    } finally {
      if (--slot.users === 0) this.#release();
    }
  }

  /** The slot goes straight to the first in the queue, so that no newcomer can overtake. */
  #release(): void {
    if (this.#queue.size === 0) {
      this.#taken--;
      return;
    }
    const admit = this.#front.next().value!;
    this.#queue.delete(admit);
    admit();
  }
}
