import { inspect } from 'node:util';
import { annotation, type Class, decorate, EspalierError } from '@espalier/core';
import { shareKey } from '@espalier/core/toolkit';
import { type Advice, interceptorsOf } from './advice.js';
import { assertPointcut, type ClassFilter, type Pointcut } from './pointcut.js';

/** Marks a class whose instances no post-processor may advise, because advice itself runs on them. */
export const AopInfrastructure = annotation('AopInfrastructure', {
  targets: ['class'],
  id: 'espalier.AopInfrastructure',
  knownOptions: [],
});

/** Something that a proxy applies. It is also the key by which `@EnableAspects` finds advisor beans. */
export abstract class Advisor {
  /** Lower is further out. Advisors without one come last. */
  declare readonly order?: number | undefined;
  /** What `describe()` and warnings call it. Defaults to the name of its class. */
  declare readonly name?: string | undefined;
}
decorate(Advisor, AopInfrastructure());

/** Advice, and where it applies. */
export abstract class PointcutAdvisor extends Advisor {
  abstract readonly pointcut: Pointcut;
  abstract readonly advice: Advice;
}

/** The options that every advisor takes. */
export interface AdvisorOptions {
  order?: number | undefined;
  name?: string | undefined;
}

/** Any advice at any pointcut. */
export class DefaultPointcutAdvisor extends PointcutAdvisor {
  constructor(
    readonly pointcut: Pointcut,
    readonly advice: Advice,
    options: AdvisorOptions = {},
  ) {
    super();
    const { order, name } = options;
    assertPointcut(pointcut);
    interceptorsOf(advice);
    const adviceClass = advice.constructor?.name;
    Object.assign(this, {
      order,
      name: name ?? (new.target === DefaultPointcutAdvisor && adviceClass !== 'Object' ? adviceClass : undefined),
    });
  }
}

/** The options of an `IntroductionAdvisor`. */
export interface IntroductionOptions<Mixin> extends AdvisorOptions {
  /** Which classes get the methods. Defaults to all. */
  classFilter?: ClassFilter | undefined;
  /** Makes the mixin for one target. Defaults to `new Mixin()`. */
  create?: ((target: object) => Mixin) | undefined;
}

/** Adds the methods and accessors of a class to a proxy. Each proxy has an instance of its own behind them. */
export class IntroductionAdvisor<Mixin extends object = object> extends Advisor {
  readonly classFilter: ClassFilter | undefined;
  readonly create: (target: object) => Mixin;

  constructor(
    readonly mixin: Class<Mixin>,
    options: IntroductionOptions<Mixin> = {},
  ) {
    super();
    const { classFilter, create, order, name } = options;
    this.classFilter = classFilter;
    this.create = create ?? (() => new (mixin as new () => Mixin)());
    Object.assign(this, { order, name: name ?? mixin.name });
  }
}

shareKey(Advisor, 'Advisor');
shareKey(PointcutAdvisor, 'PointcutAdvisor');
shareKey(DefaultPointcutAdvisor, 'DefaultPointcutAdvisor');
shareKey(IntroductionAdvisor, 'IntroductionAdvisor');

export function isIntroduction(advisor: Advisor): advisor is IntroductionAdvisor {
  return 'mixin' in advisor;
}

export function isPointcutAdvisor(advisor: object): advisor is PointcutAdvisor {
  return 'pointcut' in advisor && 'advice' in advisor;
}

export function assertAdvisor(advisor: Advisor, beanName?: string): void {
  if (typeof advisor !== 'object' || advisor === null || !(isIntroduction(advisor) || isPointcutAdvisor(advisor))) {
    throw new EspalierError(
      'INVALID_ADVICE',
      beanName === undefined
        ? 'An advisor needs a `pointcut` and `advice`. For advice alone, use addAdvice().'
        : `The advisor ${beanName} needs a \`pointcut\` and \`advice\`. Make it a DefaultPointcutAdvisor.`,
    );
  }
  if (advisor.order !== undefined && (typeof advisor.order !== 'number' || Number.isNaN(advisor.order))) {
    throw new EspalierError(
      'INVALID_ADVICE',
      `The order of ${beanName ?? nameOf(advisor)} must be a number, but is ${inspect(advisor.order)}.`,
    );
  }
  if (isPointcutAdvisor(advisor)) assertPointcut(advisor.pointcut);
}

export function nameOf(advisor: Advisor): string {
  return advisor.name ?? advisor.constructor.name;
}
