import type { AdviceMode, AdviceSwitch } from '@espalier/aop';
import { annotation, type Annotation, type Class, Import } from '@espalier/core';

/** The options of an `@Enable…` annotation. */
export interface EnableOptions {
  /** With `'weave'`, calls through `this` are advised too. The default is `'proxy'`. */
  mode?: AdviceMode | undefined;
}

/** Makes the `@Enable…` annotation that turns some advice on, and registers the beans that it needs. */
export function enabling(
  name: string,
  advice: readonly AdviceSwitch[],
  beans: readonly Class[],
): Annotation<EnableOptions> {
  return annotation<EnableOptions>(name, {
    id: `espalier.${name}`,
    targets: ['class'],
    carries: (options) => [...advice.map(({ enable }) => enable(options)), Import(...beans)],
  });
}
