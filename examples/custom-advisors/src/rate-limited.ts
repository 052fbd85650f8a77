// The style for a library: an advising post-processor, which an @Enable annotation registers and configures.
import {
  AbstractAdvisingBeanPostProcessor,
  type AdviceMode,
  AnnotationMatchingPointcut,
  DefaultPointcutAdvisor,
  type Method,
} from '@espalier/aop';
import { annotation, Bean, Configuration, Import, type ImportAware, type ImportMetadata } from '@espalier/core';
import { AdviceOrder } from './advice-order.js';

/** Refuses a call if the method has had so many in the last minute. */
export const RateLimited = annotation<{ perMinute: number }>('RateLimited', {
  targets: ['method'],
  enabledBy: '@EnableRateLimits()',
});

export interface RateLimitOptions {
  /** With `weave`, calls through `this` count too. */
  mode?: AdviceMode;
}

class RateLimitPostProcessor extends AbstractAdvisingBeanPostProcessor {
  readonly handles = [RateLimited];
  protected readonly advisor = new DefaultPointcutAdvisor(
    new AnnotationMatchingPointcut(RateLimited),
    { before: ({ method }) => this.#admit(method) },
    { name: '@RateLimited', order: AdviceOrder.rateLimited },
  );
  readonly #callTimes = new WeakMap<Method, number[]>();

  #admit(method: Method): void {
    const { perMinute } = method.findAnnotation(RateLimited)!;
    const now = performance.now();
    const recent = this.#callTimes.get(method)?.filter((time) => now - time < 60_000) ?? [];
    if (recent.length >= perMinute) throw new Error(`only ${perMinute} calls a minute`);
    this.#callTimes.set(method, [...recent, now]);
  }
}

@Configuration({ role: 'infrastructure' })
class RateLimitConfiguration implements ImportAware {
  #options: RateLimitOptions | undefined;

  setImportMetadata(metadata: ImportMetadata): void {
    this.#options = metadata.findAnnotation(EnableRateLimits);
  }

  @Bean({ provides: RateLimitPostProcessor, role: 'infrastructure' })
  rateLimitPostProcessor() {
    return new RateLimitPostProcessor(this.#options);
  }
}

/** On a registered class, puts `@RateLimited` into effect. */
export const EnableRateLimits = annotation<RateLimitOptions>('EnableRateLimits', {
  targets: ['class'],
  carries: [Import(RateLimitConfiguration)],
});
