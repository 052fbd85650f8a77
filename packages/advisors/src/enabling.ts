import type { AdviceMode } from '@espalier/aop';
import {
  annotation,
  type Annotation,
  Bean,
  type Class,
  Configuration,
  EspalierError,
  Import,
  type ImportAware,
  type ImportMetadata,
} from '@espalier/core';

/** The options of an `@Enable…` annotation. */
export interface EnableOptions {
  /** With `'weave'`, calls through `this` are advised too. The default is `'proxy'`. */
  mode?: AdviceMode | undefined;
}

/** Makes the `@Enable…` annotation that registers a post-processor, and any further classes. */
export function enabling(
  name: string,
  Processor: new (options: EnableOptions) => object,
  ...imports: Class[]
): Annotation<EnableOptions> {
  @Configuration({ role: 'infrastructure' })
  @Import(...imports)
  class AdvisorConfiguration implements ImportAware {
    #options: EnableOptions = {};

    setImportMetadata(metadata: ImportMetadata): void {
      this.#options = metadata.findAnnotation(Enable)!;
      const unknown = Object.keys(this.#options).find((option) => option !== 'mode');
      if (unknown) throw new EspalierError('INVALID_OPTION', `@${name} has no option "${unknown}". It takes mode.`);
    }

    @Bean({ name: `espalier.${name}`, provides: Processor, role: 'infrastructure' })
    processor(): object {
      return new Processor(this.#options);
    }
  }

  const Enable: Annotation<EnableOptions> = annotation<EnableOptions>(name, {
    id: `espalier.${name}`,
    targets: ['class'],
    carries: [Import(AdvisorConfiguration)],
  });
  return Enable;
}
