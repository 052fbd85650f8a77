import { Component, PreDestroy } from '@espalier/core';
import { deferred } from '../../../../test/support/index.js';

/** A request's bean, which tells when that request has ended. */
@Component({ scope: 'request' })
export class Call {
  readonly ended = deferred();
  isDestroyed = false;

  @PreDestroy() end() {
    this.isDestroyed = true;
    this.ended.resolve();
  }
}
