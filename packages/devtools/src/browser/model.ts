import type { BeanDescription, ContextDescription } from '@espalier/core';
import type { element } from './element.js';

export type Data = Required<Pick<ContextDescription, 'beans' | 'leftOut' | 'warnings'>>;

export interface Edge {
  readonly from: string;
  readonly to: string;
  readonly point: string;
  readonly deferred: boolean;
}

/** What the views share. */
export interface Model {
  readonly h: typeof element;
  readonly beans: ReadonlyMap<string, BeanDescription>;
  needs(this: void, name: string): readonly Edge[];
  neededBy(this: void, name: string): readonly Edge[];
  hrefOf(this: void, name: string): string;
  /** A link, or mere text for the bean of a parent context. */
  linkTo(this: void, name: string): Element;
  milliseconds(this: void, ms: number): string;
}
