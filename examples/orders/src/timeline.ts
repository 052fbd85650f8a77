import { currentTask } from '@espalier/async';
import { Component } from '@espalier/core';

/** The example's log: when something happened, and on which executor's slot. */
@Component()
export class Timeline {
  readonly #start = performance.now();

  note(message: string): void {
    const elapsed = (performance.now() - this.#start).toFixed(0);
    console.log(`${elapsed.padStart(5)} ms  ${(currentTask()?.name ?? 'main').padEnd(11)}  ${message}`);
  }
}
