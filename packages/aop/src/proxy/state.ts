import type { BeanDefinition } from '@espalier/core';
import type { IntroductionAdvisor } from '../advisor.js';
import type { Body } from '../members.js';

/** Where a proxy or a woven object keeps its state. */
export const STATE = Symbol.for('espalier.advised');

/** What the shared methods of a built prototype need to know about the one object that they are called on. */
export interface ProxyState {
  /** Absent if a `TargetSource` supplies it. */
  readonly fixedTarget: object | undefined;
  readonly target: object;
  /** Whether asking for the target may create one. */
  readonly isDormant: boolean;
  readonly proxy: object | undefined;
  readonly bean: Readonly<BeanDefinition> | undefined;
  /** The prototypes in use now. A method that finds another here was taken from the object before a change. */
  readonly proxyPrototype: object | undefined;
  readonly wovenPrototype: object | undefined;
  /** The method as the target has it now, without this state's own weaving. */
  bodyOf(target: object, name: string | symbol): Body;
  /** Leads the calls of the proxy through advice that another factory has woven into its target since. */
  followWeaving(): void;
  mixinOf(advisor: IntroductionAdvisor): object;
}

export interface Stateful {
  readonly [STATE]: ProxyState;
}
