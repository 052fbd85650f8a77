import { currentTask } from '@espalier/async';
import { Component } from '@espalier/core';

/** The example's log: what happened, and on which executor's slot. */
@Component()
export class Log {
  heading(title: string): void {
    console.log(`\n${title}`);
  }

  note(message: string): void {
    console.log(`  ${(currentTask()?.name ?? 'main').padEnd(6)}  ${message}`);
  }
}
