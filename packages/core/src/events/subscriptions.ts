import { EventEmitter } from 'eventemitter3';
import { watchAbort } from '../abort-watch.js';
import { dispose } from '../dispose-symbols.js';
import type { Class } from '../metadata/keys.js';

export interface Listener {
  readonly name: string;
  readonly event: Class;
  readonly order: number | undefined;
  readonly handle: (event: object) => unknown;
}

/** The listeners that come and go at run time. Unlike Node's emitter, this one takes any number without a warning. */
export class Subscriptions {
  readonly #emitter = new EventEmitter<{ roll: [present: Listener[]]; close: [] }>();

  constructor(private readonly onChange: () => void) {}

  /** In the order in which they were added. */
  get listeners(): Listener[] {
    const present: Listener[] = [];
    this.#emitter.emit('roll', present);
    return present;
  }

  add({ name, event, order, handle }: Listener, signal: AbortSignal | undefined): Disposable {
    // An event that is on its way does not reach one that has left, and whoever keeps the result does not keep it.
    let target: Listener['handle'] | undefined = handle;
    const answer = (present: Listener[]) => present.push({ name, event, order, handle: (each) => target?.(each) });
    const leave = () => {
      target = undefined;
      unwatch?.();
      this.#emitter.off('roll', answer).off('close', leave);
      this.onChange();
    };
    this.#emitter.on('roll', answer).on('close', leave);
    this.onChange();
    const unwatch = signal && !signal.aborted ? watchAbort(signal, leave) : undefined;
    if (signal?.aborted) leave();
    return { [dispose]: leave } as unknown as Disposable;
  }

  close(): void {
    const leavings = this.#emitter.listeners('close');
    // Each would otherwise search the list for itself.
    this.#emitter.removeAllListeners();
    for (const leave of leavings) leave();
  }
}
