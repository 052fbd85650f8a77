import { setTimeout } from 'node:timers/promises';
import { Component, PreDestroy } from '@espalier/core';
import { Log } from './log.js';

/** Stands in for an SMTP connection: it is slow, and useless once closed. */
@Component({ deps: [Log] })
export class MailGateway {
  #isOpen = true;

  constructor(private readonly log: Log) {}

  async deliver(to: string, subject: string): Promise<void> {
    await setTimeout(150);
    if (!this.#isOpen) throw new Error('The connection is closed');
    this.log.info(`mailed "${subject}" to ${to}`);
  }

  @PreDestroy()
  disconnect(): void {
    this.#isOpen = false;
    this.log.info('mail gateway disconnected');
  }
}
