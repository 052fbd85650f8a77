import {
  annotation,
  type Annotation,
  Bean,
  Configuration,
  Import,
  type ImportAware,
  type ImportMetadata,
} from '@espalier/core';
import type { ProxyOptions } from '../proxy/options.js';
import { AutoProxyCreator } from './auto-proxy-creator.js';

/** The options of `@EnableAspects`. */
export interface EnableAspectsOptions extends Pick<ProxyOptions, 'mode' | 'proxyTargetClass' | 'exposeProxy'> {
  /** The place of its post-processor among the others. */
  order?: number | undefined;
}

@Configuration({ role: 'infrastructure' })
class AspectsConfiguration implements ImportAware {
  #options: EnableAspectsOptions | undefined;

  setImportMetadata(metadata: ImportMetadata): void {
    this.#options = metadata.findAnnotation(EnableAspects);
  }

  @Bean({ provides: AutoProxyCreator, role: 'infrastructure' })
  autoProxyCreator(): AutoProxyCreator {
    return new AutoProxyCreator(this.#options);
  }
}

/** On a registered class, applies every `@Aspect` and every `Advisor` bean of the context. */
export const EnableAspects: Annotation<EnableAspectsOptions> = annotation<EnableAspectsOptions>('EnableAspects', {
  id: 'espalier.EnableAspects',
  targets: ['class'],
  carries: [Import(AspectsConfiguration)],
});
