import {
  annotation,
  type Annotation,
  type AnnotationKey,
  Component,
  decorate,
  type Decorator,
  type Dependency,
  EspalierError,
  Import,
  type StandardSchema,
} from '@espalier/core';
import { annotatedMethods } from '../pointcuts/annotated-methods.js';
import type { AdviceMode } from '../proxy/options.js';
import { isSchema } from '../schemas.js';
import { AdviceProcessor, WeavingAdviceProcessor } from './advice-processor.js';
import type { PromisingDecorator } from './promising.js';
import { type AdviceSettings, type DefinedAdvice, EnabledAdvice } from './settings.js';

/** Advice that `defineAdvice` made. */
export interface AdviceSwitch {
  /** On a registered class, turns it on for classes that startup cannot see, and chooses its mode. */
  readonly enable: Annotation<{ mode?: AdviceMode | undefined }>;
}

/** An annotation for methods and classes, which is in effect wherever a bean has it. */
export interface AdviceAnnotationOf<Input, Result> extends AnnotationKey<Input>, AdviceSwitch {
  (...options: {} extends Input ? [options?: Input] : [options: Input]): Result;
}

type Schema<Input, Output> = StandardSchema<Output> & {
  readonly '~standard': { readonly types?: { readonly input: Input; readonly output: Output } | undefined };
};

const SETTINGS = ['options', 'deps', 'order', 'returns', 'prepare', 'annotations'];

/** Gives behaviour to annotations that exist already, as for a signature of their own. Only `enable` turns it on. */
export function defineAdvice<Options, const Deps extends readonly Dependency[] = []>(
  name: string,
  settings: AdviceSettings<Options, Deps> & { annotations: readonly AnnotationKey<Options>[] },
): AdviceSwitch;
/**
 * Makes an annotation together with its advice. On a class it covers all methods but hooks, `toString` and the like.
 *
 * @example
 * const Logged = defineAdvice('Logged', { prepare: ({ method }) => (call) => (console.log(`${method}`), call.proceed()) });
 */
export function defineAdvice<
  Input = object,
  Options = Input,
  const Deps extends readonly Dependency[] = [],
  Returns extends 'promise' | undefined = undefined,
>(
  name: string,
  settings: Omit<AdviceSettings<Options, Deps>, 'options' | 'returns'> & {
    options?: Schema<Input, Options>;
    returns?: Returns;
  },
): AdviceAnnotationOf<Input, Returns extends 'promise' ? PromisingDecorator : Decorator>;
export function defineAdvice(
  name: string,
  settings: Omit<DefinedAdvice, 'name' | 'annotations' | 'pointcut' | 'enable'>,
): AdviceSwitch {
  const given = (settings as Partial<DefinedAdvice> | undefined) ?? {};
  const fault = typeof name === 'string' ? faultOf(given) : 'a name first';
  if (fault) throw new EspalierError('INVALID_ADVICE', `defineAdvice(${String(name)}) takes ${fault}.`);

  const label = given.annotations ? name : `@${name}`;
  class Enabled extends EnabledAdvice {
    static override advice: DefinedAdvice;
  }
  const imports = [AdviceProcessor, Object.defineProperty(Enabled, 'name', { value: `advice ${label}` })];
  const enabledBy = given.annotations?.[0]?.enabledBy ?? `@${name}.enable()`;
  const enable: AdviceSwitch['enable'] = annotation(enabledBy.replace(/^@|\(.*/g, ''), {
    targets: ['class'],
    carries: ({ mode }) => [Import(...imports, ...(mode === 'weave' ? [WeavingAdviceProcessor] : []))],
  });
  const own = given.annotations ? undefined : annotation(name, { targets: ['class', 'method'], enabledBy, imports });
  const annotations = given.annotations ?? [own!];
  const pointcut = annotatedMethods(annotations);
  Enabled.advice = { ...settings, name: label, annotations, pointcut, enable };
  decorate(Enabled, Component({ lazy: true, role: 'infrastructure', deps: settings.deps ?? [] } as object));
  return Object.assign(own ?? {}, { enable });
}

function faultOf({ prepare, options, deps = [], order = 0, returns, ...rest }: Partial<DefinedAdvice>): string | false {
  const unknown = Object.keys(rest).find((key) => !SETTINGS.includes(key));
  if (unknown) return `${SETTINGS.join(', ')}, and no "${unknown}"`;
  if (typeof prepare !== 'function') return 'a function as `prepare`';
  if (options !== undefined && !isSchema(options)) return 'a Standard Schema, such as one of zod, as `options`';
  if (!Array.isArray(deps)) return 'a list as `deps`';
  if (typeof order !== 'number' || Number.isNaN(order)) return 'a number as `order`';
  return returns !== undefined && returns !== 'promise' && "only 'promise' as `returns`";
}
