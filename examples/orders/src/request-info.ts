import { Component } from '@espalier/core';

/** One for each request. It lives until the `@Async` calls that the request made are over. */
@Component({ scope: 'request', scopedProxy: true })
export class RequestInfo {
  id = '';
}
