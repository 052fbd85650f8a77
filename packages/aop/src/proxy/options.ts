import { EspalierError, type Token } from '@espalier/core';

/** How advice gets between a caller and a method. */
export type AdviceMode = 'proxy' | 'weave';

/** Spring's names for the modes. */
export const AdviceMode = { PROXY: 'proxy', ASPECTJ: 'weave' } as const;

/** How an object is advised. */
export interface ProxyOptions {
  /** `proxy` (the default) makes a separate object. `weave` advises the target itself, and so its self-calls too. */
  mode?: AdviceMode | undefined;
  /** With `false`, a proxy has the methods of its interfaces and nothing else. */
  proxyTargetClass?: boolean | undefined;
  /** Makes `currentProxy()` work during its calls. */
  exposeProxy?: boolean | undefined;
  /** Refuses changes to its advisors. */
  frozen?: boolean | undefined;
  /** Hides it from `getAdvised`. */
  opaque?: boolean | undefined;
}

/** The options of a `ProxyFactory`. */
export interface ProxyFactoryOptions extends ProxyOptions {
  /** Tokens that list their methods, for `proxyTargetClass: false`. */
  interfaces?: readonly Token[] | undefined;
}

export function checkMode({ mode }: ProxyOptions): void {
  if (mode === undefined || mode === 'proxy' || mode === 'weave') return;
  throw new EspalierError('INVALID_OPTION', `The mode must be 'proxy' or 'weave', but is '${String(mode)}'.`);
}

/** For the options of an annotation that turns advice on. */
export function checkEnabling(annotation: string, options: ProxyOptions, known: readonly string[]): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return checkMode(options);
  throw new EspalierError('INVALID_OPTION', `@${annotation} has no option "${unknown}". It takes ${known.join(', ')}.`);
}
