import { ambient } from '@espalier/core';

export interface User {
  readonly name: string;
  readonly roles: readonly string[];
}

/** A server would set it for each request. */
export const currentUser = ambient<User>();
