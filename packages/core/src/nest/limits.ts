import type { BeanFactory } from '../context/bean-factory.js';
import type { BeanDefinition } from '../definitions/bean-definition.js';
import type { WiringProblem } from '../errors.js';
import type { Warnings } from '../warnings.js';
import type { Class } from '../metadata/keys.js';
import { traitsOf } from '../metadata/traits.js';
import { hasMethod } from '../objects.js';
import type { BeanPostProcessor } from '../plans/post-processors.js';

/** Annotations that need enabling, and that even then are looked for among the beans alone. */
const FOR_BEANS = new Set([Symbol.for('espalier.Scheduled'), Symbol.for('espalier.Aspect')]);

const MOVE = 'register the class with the context in place of Nest. Providers can still inject it';

/** Warns about the annotations of a provider that do nothing there. */
export function warnOfIdleAnnotations(type: Class, processors: readonly BeanPostProcessor[], warnings: Warnings): void {
  const traits = traitsOf(type);
  const warn = (code: string, what: string, reason: string, fix: string) =>
    warnings.warn(code, `${what} on the Nest provider ${type.name} has no effect, because ${reason}.\n   fix: ${fix}`);

  const forBeans: [isUsed: unknown, what: string, fix: string][] = [
    [traits.listeners.length, '@EventListener or @TransactionalEventListener', MOVE],
    [traits.fields.length, '@Autowired or @Value', "use Nest's @Inject, which finds beans and the Environment too"],
    [traits.initMethods.length, '@PostConstruct', 'use onModuleInit()'],
    [traits.destroyMethods.length, '@PreDestroy', 'use onModuleDestroy()'],
    [traits.beanMethods.length, '@Bean', MOVE],
    [traits.imports.length, '@Import or @Enable…', 'put it on a class that is registered with the context'],
    [traits.properties, '@ConfigurationProperties', MOVE],
  ];
  for (const [isUsed, what, fix] of forBeans) if (isUsed) warn('NEST_PROVIDER', what, 'it is no bean', fix);

  for (const { id, name, enabledBy } of traits.toEnable) {
    if (FOR_BEANS.has(id)) warn('NEST_PROVIDER', `@${name}`, 'it is no bean', MOVE);
    else if (!processors.some(({ handles }) => handles?.some((each) => each.id === id)))
      warn('NOT_ENABLED', `@${name}`, 'nothing enables it', `add ${enabledBy} to a configuration class of the context`);
  }
}

/** A thread or a queue's worker finds the target of a call by its bean name, and a provider has none. */
export function remoteProblems(
  definition: BeanDefinition,
  processors: readonly BeanPostProcessor[],
  beanFactory: BeanFactory,
): WiringProblem[] {
  const type = definition.type!;
  const sample = Object.create(type.prototype as object) as object;
  return processors
    .flatMap((processor) => processor.describeAdvice?.(sample, definition) ?? [])
    .filter(({ executor }) => executor && isRemote(executor, beanFactory))
    .map(({ method, executor }) => ({
      kind: 'definition',
      message: `@Async ${type.name}.${method} cannot run on ${executor}: threads and queues call beans, and this is a Nest provider.`,
      path: [type.name],
      similar: [],
      fix: `name an executor of the event loop, or ${MOVE}`,
    }));
}

/** Only an executor whose calls travel has a `propagation`. */
function isRemote(executor: string, beanFactory: BeanFactory): boolean {
  return beanFactory.containsBean(executor) && 'propagation' in beanFactory.getBean<object>(executor);
}

/** Passport keeps a strategy as its constructor registered it, which is before it has a proxy. */
export function warnOfBareStrategy(
  bare: object,
  definition: BeanDefinition,
  processors: readonly BeanPostProcessor[],
  warnings: Warnings,
): void {
  if (!hasMethod(bare, 'getPassportInstance')) return;
  const advice = processors.flatMap((processor) => processor.describeAdvice?.(bare, definition) ?? []);
  if (!advice.some(({ method }) => method === 'validate')) return;
  warnings.warn(
    'NEST_PROVIDER',
    `Passport calls ${definition.type!.name}.validate() past its proxy, so its advice does not run.\n` +
      "   fix: enable that advice with { mode: 'weave' }, or move the work to a provider that validate() calls",
  );
}
