import type { BeanDefinition } from '../definitions/bean-definition.js';
import { EspalierError } from '../errors.js';
import type { Hook as DeclaredHook } from '../metadata/bean-options.js';
import type { Class } from '../metadata/keys.js';
import { type Member, readMember } from '../metadata/members.js';
import { type Traits, traitsOf } from '../metadata/traits.js';
import { findMethod, isObject, NONE } from '../objects.js';
import { CALLBACKS } from './callbacks.js';
import { inferDestroyHook } from './inferred-destroy.js';

/** An init or destroy hook: an annotated method, the name of a method, or a function that is given the bean. */
export type Hook = Member | DeclaredHook<never>;

const ON_ANY_BEAN = (['aware', 'init', 'afterStartup', 'drain', 'session', 'dispose'] as const).flatMap<
  string | symbol
>((when) => CALLBACKS[when]);

export function initHooks(bean: unknown, { initMethods }: Traits, { init }: BeanDefinition): readonly Hook[] {
  const found = findMethod(bean, CALLBACKS.init);
  return initMethods.length > 0 || found || init ? distinct(bean, [...initMethods, found, init]) : NONE;
}

export function destroyHooks(bean: unknown, { destroyMethods }: Traits, definition: BeanDefinition): readonly Hook[] {
  const { destroy } = definition;
  const isDeclared = destroyMethods.length > 0 || !!destroy;
  const found = destroy === false ? undefined : findDestroyHook(bean, definition, isDeclared);
  return isDeclared || found ? distinct(bean, [...destroyMethods.toReversed(), destroy || undefined, found]) : NONE;
}

export function callHook(bean: unknown, hook: Hook): unknown {
  return typeof hook === 'function' ? hook(bean as never) : methodOf(bean, hook).call(bean);
}

/** The names of the methods that the container itself may call on a bean of this class. */
export function containerCallbacks(type: Class, definition?: BeanDefinition): Set<string | symbol> {
  const { initMethods, destroyMethods } = traitsOf(type);
  const annotated = initMethods.concat(destroyMethods).map(({ name }) => name);
  const found = definition && findDestroyHook(type.prototype, definition, !!definition.destroy);
  const names = [...annotated, ...ON_ANY_BEAN, definition?.init, definition?.destroy, found];
  return new Set(names.filter((name) => typeof name === 'string' || typeof name === 'symbol'));
}

function findDestroyHook(bean: unknown, { source }: BeanDefinition, isDeclared: boolean) {
  return (
    findMethod(bean, CALLBACKS.dispose) ?? (isDeclared || source.kind === 'class' ? undefined : inferDestroyHook(bean))
  );
}

/** A method that is named in several ways runs once. */
function distinct(bean: unknown, hooks: readonly (Hook | undefined)[]): Hook[] {
  const given = hooks.filter((hook) => hook !== undefined);
  const methods = given.map((hook) => (typeof hook === 'function' ? hook : methodOf(bean, hook)));
  return given.filter((_, index) => methods.indexOf(methods[index]!) === index);
}

function methodOf(bean: unknown, hook: Member | string | symbol): () => unknown {
  const name = typeof hook === 'object' ? hook.name : hook;
  if (typeof hook === 'object' && hook.use.static) {
    const message = `@${hook.use.annotation.name} cannot stand on the static method ${String(name)}.`;
    throw new EspalierError('INVALID_ANNOTATION', message);
  }
  const method = typeof hook === 'object' ? readMember(bean, hook) : isObject(bean) && Reflect.get(bean, hook);
  if (typeof method === 'function') return method as () => unknown;
  throw new EspalierError('INVALID_DEFINITION', `It has no method ${String(name)} to call as a hook.`);
}
