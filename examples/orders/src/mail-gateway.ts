import { setTimeout } from 'node:timers/promises';
import { Component, PreDestroy } from '@espalier/core';
import { Timeline } from './timeline.js';

/** Stands in for an SMTP connection: it is slow, it refuses some addresses, and it is useless once closed. */
@Component({ deps: [Timeline] })
export class MailGateway {
  readonly delivered: string[] = [];
  #isOpen = true;

  constructor(private readonly timeline: Timeline) {}

  async deliver(to: string, subject: string): Promise<void> {
    await setTimeout(150);
    if (!this.#isOpen) throw new Error('the connection is closed');
    if (to.endsWith('.invalid')) throw new Error(`no mailbox for ${to}`);
    this.delivered.push(to);
    this.timeline.note(`mailed "${subject}" to ${to}`);
  }

  @PreDestroy()
  disconnect(): void {
    this.#isOpen = false;
    this.timeline.note('mail gateway disconnected');
  }
}
