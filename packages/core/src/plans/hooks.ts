import type { BeanDefinition } from '../definitions/bean-definition.js';
import { asyncDispose, dispose } from '../dispose-symbols.js';
import { EspalierError } from '../errors.js';
import type { Hook } from '../metadata/bean-options.js';
import type { Class } from '../metadata/keys.js';
import { type Member, readMember } from '../metadata/members.js';
import { type Traits, traitsOf } from '../metadata/traits.js';
import { hasMethod, isObject, NONE } from '../objects.js';
import { inferDestroyHook } from './inferred-destroy.js';

/** An init or destroy hook, bound to nothing yet. */
export type Callback = (bean: unknown) => unknown;

type Named = Member | Hook<never>;

/** The methods that the container calls by name, on any bean that has them. */
const CALLBACK_NAMES = [
  'setBeanName',
  'setBeanFactory',
  'setImportMetadata',
  'afterPropertiesSet',
  'afterSingletonsInstantiated',
  'drainTasks',
  'getSessionState',
  'setSessionState',
];

export function initHooks(bean: unknown, { initMethods }: Traits, { init }: BeanDefinition): readonly Callback[] {
  const conventional = hasMethod(bean, 'afterPropertiesSet') ? 'afterPropertiesSet' : undefined;
  if (initMethods.length === 0 && !conventional && !init) return NONE;
  return callbacks(bean, [...initMethods, conventional, init]);
}

export function destroyHooks(
  bean: unknown,
  { destroyMethods }: Traits,
  definition: BeanDefinition,
): readonly Callback[] {
  const { destroy } = definition;
  const isDeclared = destroyMethods.length > 0 || !!destroy;
  const found = destroy === false ? undefined : conventionalDestroyMethod(bean, definition, isDeclared);
  if (!isDeclared && !found) return NONE;
  return callbacks(bean, [...destroyMethods.toReversed(), destroy || undefined, found]);
}

/** The names of the methods that the container itself may call on a bean of this class. */
export function containerCallbacks(type: Class, definition?: BeanDefinition): Set<string | symbol> {
  const { initMethods, destroyMethods } = traitsOf(type);
  const annotated = [...initMethods, ...destroyMethods].map(({ name }) => name);
  const names = [...annotated, ...CALLBACK_NAMES, asyncDispose, dispose, definition?.init, definition?.destroy];
  if (definition) names.push(conventionalDestroyMethod(type.prototype, definition, Boolean(definition.destroy)));
  return new Set(names.filter((name) => typeof name === 'string' || typeof name === 'symbol'));
}

function conventionalDestroyMethod(bean: unknown, { source }: BeanDefinition, isDeclared: boolean) {
  if (hasMethod(bean, asyncDispose)) return asyncDispose;
  if (hasMethod(bean, dispose)) return dispose;
  return isDeclared || source.kind === 'class' ? undefined : inferDestroyHook(bean);
}

/** A method that is named in several ways runs once. */
function callbacks(bean: unknown, hooks: readonly (Named | undefined)[]): Callback[] {
  const byMethod = new Map<unknown, Callback>();
  for (const hook of hooks) {
    if (hook === undefined) continue;
    const method = typeof hook === 'function' ? hook : methodOf(bean, hook);
    const call =
      typeof hook === 'function' ? (hook as Callback) : (target: unknown) => methodOf(target, hook).call(target);
    if (!byMethod.has(method)) byMethod.set(method, call);
  }
  return [...byMethod.values()];
}

function methodOf(bean: unknown, hook: Member | string | symbol): () => unknown {
  const name = String(typeof hook === 'object' ? hook.name : hook);
  if (typeof hook === 'object' && hook.use.static) {
    throw new EspalierError(
      'INVALID_ANNOTATION',
      `@${hook.use.annotation.name} cannot stand on the static method ${name}.`,
    );
  }
  const method = typeof hook === 'object' ? readMember(bean, hook) : isObject(bean) && Reflect.get(bean, hook);
  if (typeof method === 'function') return method as () => unknown;
  throw new EspalierError('INVALID_DEFINITION', `It has no method ${name} to call as a hook.`);
}
