import type { BeanOptions } from '../metadata/bean-options.js';
import type { Traits } from '../metadata/traits.js';
import type { BeanDefinition, ImportMetadata } from './bean-definition.js';

/** A definition as it was read. It is part of the context if its conditions hold. */
export interface Candidate {
  readonly definition: BeanDefinition;
  /** They decide whether it is used and what it is called. */
  readonly options: BeanOptions;
  /** Those of its class, if the container constructs it. */
  readonly traits: Traits;
  /** It takes part if one of these does. `undefined` stands for the user, who registered it directly. */
  sponsors: readonly (Sponsor | undefined)[];
  /** `true` if it takes part, or the reason why it does not. `undefined` while that is open. */
  verdict: true | string | undefined;
}

/** The class that declares a `@Bean` method, or that imports a class. */
export interface Sponsor {
  readonly candidate: Candidate;
  readonly imports?: ImportMetadata;
}

/** The sponsors of a candidate that was registered directly. */
export const THE_USER = [undefined];
