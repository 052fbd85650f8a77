import type { AdviceMode } from '@espalier/aop';
import {
  annotation,
  type Annotation,
  Bean,
  type Class,
  Configuration,
  type Environment,
  Import,
  type ImportAware,
  type ImportMetadata,
  type ImportSelector,
} from '@espalier/core';
import { sharedValue } from '../copies.js';
import { refuseUnknown } from '../options.js';
import { AsyncAnnotationBeanPostProcessor, type EnableAsyncOptions } from './async-annotation-bean-post-processor.js';
import { DeclaredExecutors } from './declared-executors.js';

/** Registers the post-processor, with the options of the `@EnableAsync` that imported it. */
@Configuration({ role: 'infrastructure' })
@Import(DeclaredExecutors)
export class ProxyAsyncConfiguration implements ImportAware {
  #options: EnableAsyncOptions | undefined;

  setImportMetadata(metadata: ImportMetadata): void {
    this.#options = metadata.findAnnotation(EnableAsync);
  }

  // The explicit name makes it an error to enable both modes in one context.
  @Bean({ name: 'asyncAnnotationProcessor', provides: AsyncAnnotationBeanPostProcessor, role: 'infrastructure' })
  asyncAnnotationProcessor(): AsyncAnnotationBeanPostProcessor {
    return new AsyncAnnotationBeanPostProcessor(this.#options);
  }
}

/** The same for `mode: 'weave'`. */
@Configuration({ role: 'infrastructure' })
export class WeavingAsyncConfiguration extends ProxyAsyncConfiguration {}

/** For each context, the classes of the copy of this package that came first. Two sets would clash. */
const configurations = sharedValue('asyncConfigurations.v1', new WeakMap<Environment, Record<AdviceMode, Class>>());

/** Chooses the configuration for the mode of an `@EnableAsync`. */
export class AsyncConfigurationSelector implements ImportSelector {
  selectImports(metadata: ImportMetadata, environment?: Environment): Class[] {
    const options = metadata.findAnnotation(EnableAsync) ?? {};
    refuseUnknown('@EnableAsync', options, ['annotation', 'proxyTargetClass', 'mode', 'order']);
    const own = { proxy: ProxyAsyncConfiguration, weave: WeavingAsyncConfiguration };
    const chosen = (environment && configurations.get(environment)) ?? own;
    if (environment) configurations.set(environment, chosen);
    return [options.mode === 'weave' ? chosen.weave : chosen.proxy];
  }
}

/** On a registered class, puts `@Async` into effect for the whole context. */
export const EnableAsync: Annotation<EnableAsyncOptions> = annotation<EnableAsyncOptions>('EnableAsync', {
  id: 'espalier.EnableAsync',
  targets: ['class'],
  carries: [Import(AsyncConfigurationSelector)],
});
