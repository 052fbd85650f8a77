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

type ProcessorClass = new (options: EnableOptions) => object;

/** Makes the `@Enable…` annotation that registers a post-processor, or several by their names, and any further classes. */
export function enabling(
  name: string,
  processors: ProcessorClass | Record<string, ProcessorClass>,
  ...imports: Class[]
): Annotation<EnableOptions> {
  function configurationOf(beanName: string, Processor: ProcessorClass): Class {
    @Configuration({ name: `${beanName}.configuration`, role: 'infrastructure' })
    @Import(...imports)
    class AdvisorConfiguration implements ImportAware {
      #options: EnableOptions = {};

      setImportMetadata(metadata: ImportMetadata): void {
        this.#options = metadata.findAnnotation(Enable)!;
        const unknown = Object.keys(this.#options).find((option) => option !== 'mode');
        if (unknown) throw new EspalierError('INVALID_OPTION', `@${name} has no option "${unknown}". It takes mode.`);
      }

      @Bean({ name: beanName, provides: Processor, role: 'infrastructure' })
      processor(): object {
        return new Processor(this.#options);
      }
    }
    return AdvisorConfiguration;
  }

  const id = `espalier.${name}`;
  const configurations =
    typeof processors === 'function'
      ? [configurationOf(id, processors)]
      : Object.entries(processors).map(([part, Processor]) => configurationOf(`${id}.${part}`, Processor));
  const Enable: Annotation<EnableOptions> = annotation<EnableOptions>(name, {
    id,
    targets: ['class'],
    carries: [Import(...configurations)],
  });
  return Enable;
}
