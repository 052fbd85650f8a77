import {
  annotation,
  type Annotation,
  Bean,
  Configuration,
  EspalierError,
  Import,
  type ImportAware,
  type ImportMetadata,
} from '@espalier/core';
import { checkEnabling, type ProxyOptions } from '../proxy/options.js';
import { AutoProxyCreator } from './auto-proxy-creator.js';

/** The options of `@EnableAspects`. */
export interface EnableAspectsOptions extends Pick<ProxyOptions, 'mode' | 'proxyTargetClass' | 'exposeProxy'> {
  /** The place of its post-processor among the others. */
  order?: number | undefined;
}

function checked(options: EnableAspectsOptions = {}): EnableAspectsOptions {
  if (typeof options === 'function') {
    throw new EspalierError('INVALID_ANNOTATION', '@EnableAspects needs brackets: write @EnableAspects().');
  }
  checkEnabling('EnableAspects', options, ['mode', 'proxyTargetClass', 'exposeProxy', 'order']);
  return options;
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
  options: checked,
  carries: [Import(AspectsConfiguration)],
});
