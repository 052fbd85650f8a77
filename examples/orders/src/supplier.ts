import { setTimeout } from 'node:timers/promises';
import { Component } from '@espalier/core';
import { Log } from './log.js';

/** Stands in for another company's API: it is slow, and its first call fails. */
@Component({ deps: [Log] })
export class Supplier {
  #calls = 0;

  constructor(private readonly log: Log) {}

  async quote(item: string): Promise<number> {
    const isBusy = this.#calls++ === 0;
    await setTimeout(20);
    this.log.info(isBusy ? 'the supplier is busy' : `the supplier quoted for ${item}`);
    if (isBusy) throw new Error('The supplier is busy');
    return 2500;
  }
}
