import { uptime } from 'node:process';
import { Binding } from '../environment/binding.js';
import type { Environment } from '../environment/environment.js';
import { EspalierError } from '../errors.js';
import { ABSENT, type BeanNode, type FieldWire, type Wire } from '../graph/node.js';
import type { Logger } from '../logger.js';
import { classOf } from '../metadata/keys.js';
import { type Traits, traitsOf } from '../metadata/traits.js';
import { hasMethod, isObject, isProxy, isThenable, NONE } from '../objects.js';
import { type Callback, destroyHooks, initHooks } from '../plans/hooks.js';
import { type Creation, type Instance, isFinished, type Plan, type Progress, type Steps } from '../plans/plan.js';
import { SessionScope } from '../scopes/session-scope.js';
import { argumentsAmong, atHand, fill, gather, likeDefault, type Supplies } from './injection.js';
import type { PostProcessors } from './post-processors.js';

/** What assembling needs from the rest of the container. */
export interface Workshop extends Supplies {
  readonly beanFactory: object;
  readonly environment: Environment;
  readonly logger: Logger;
  readonly processors: PostProcessors;
  fieldsOf(node: BeanNode, traits: Traits): readonly FieldWire[];
  /** Calls a constructor or factory. A `@Bean` method is called on `owner`. */
  instantiate(creation: Creation, owner: unknown, args: readonly unknown[]): unknown;
  /** Runs code of the bean that may wait for other beans. */
  runFor<T>(creation: Creation, fn: () => T): T;
  /** Whether an object is a singleton already, so that a factory which returns it only gives it another name. */
  isManaged(object: unknown): boolean;
  /** Takes charge of a finished bean. `injected` is what its constructor or factory was given. */
  adopt(instance: Instance, injected: readonly unknown[]): Instance;
}

/** A bean between construction and initialisation. */
export interface Draft {
  readonly plan: Plan;
  readonly raw: unknown;
  /** Those of its real class, which only the result of a factory may reveal. */
  readonly traits: Traits;
  readonly args: readonly unknown[];
  readonly startedAt: number;
  /** What the other members of its cycle were given. */
  early?: unknown;
}

/**
 * The life of a bean up to its first use. Most beans have nothing to wait for and are made by plain calls. Where one
 * needs another bean or a promise, the rest of its way is a generator, which pauses for that.
 */
export class Assembler {
  constructor(private readonly workshop: Workshop) {}

  assemble(creation: Creation): Progress {
    const { plan } = creation;
    const { wires, fields } = plan.node;
    const values = plan.definition.source.kind === 'class' && atHand(wires);
    if (!values) return this.#assembleInSteps(creation);
    const startedAt = clockOf(plan);
    const args = argumentsAmong(values, plan);
    const raw = this.workshop.instantiate(creation, undefined, args);
    if (fields.length > 0) fill(raw, fields, values);
    return this.initialise(creation, { plan, raw, traits: traitsOfBean(raw, plan), args, startedAt });
  }

  /** Gets the dependencies, all at once so that the asynchronous ones overlap. Then constructs, and fills `fields`. */
  *construct(creation: Creation, fields: readonly FieldWire[]): Steps<Draft> {
    const { plan } = creation;
    const { node } = plan;
    const { passed } = creation;
    const own = passed ? node.args.map((wire, index) => (index < passed.length ? ABSENT : wire)) : node.args;
    const wires =
      fields === node.fields && !passed ? node.wires : [...node.prerequisites, ...own, ...fields.map(wireOf)];
    const values = atHand(wires) ?? (yield* gather(creation, wires, this.workshop));
    const startedAt = clockOf(plan);
    const injected = argumentsAmong(values, plan);
    const args = passed ? [...passed, ...injected.slice(passed.length)] : injected;
    let raw = this.workshop.instantiate(creation, values[0], args);
    if (isFactoryMade(plan)) {
      if ((plan.returnsPromise = isThenable(raw))) raw = yield raw as PromiseLike<unknown>;
      if (raw === undefined) throw new EspalierError('INVALID_DEFINITION', 'Its factory returned undefined.');
    }
    if (fields.length > 0) fill(raw, fields, values);
    return { plan, raw, traits: traitsOfBean(raw, plan), args, startedAt };
  }

  *inject(creation: Creation, raw: unknown, fields: readonly FieldWire[]): Steps<void> {
    fill(raw, fields, yield* gather(creation, fields.map(wireOf), this.workshop));
  }

  initialise(creation: Creation, draft: Draft): Progress {
    const { plan, raw, traits } = draft;
    if (plan.definition.source.kind !== 'class') {
      const isAlias = this.#isAlias(draft);
      if (isAlias || !isFactoryMade(plan)) {
        return this.workshop.adopt({ plan, raw, bean: raw, destroyHooks: NONE, isAlias }, draft.args);
      }
      if (traits !== plan.node.traits) return this.#injectRevealedFields(creation, draft);
    }
    return traits.properties ? this.#bindProperties(creation, draft) : this.#runCallbacks(creation, draft);
  }

  *#assembleInSteps(creation: Creation): Steps<Instance> {
    const draft = yield* this.construct(creation, creation.plan.node.fields);
    return yield* completed(this.initialise(creation, draft));
  }

  *#injectRevealedFields(creation: Creation, draft: Draft): Steps<Instance> {
    const { plan, raw, traits } = draft;
    const isUnfilled = ({ member }: FieldWire) => !plan.node.fields.some((known) => known.member.name === member.name);
    const fields = this.workshop.fieldsOf(plan.node, traits).filter(isUnfilled);
    for (const { wire } of fields) noteFetched(plan, wire);
    yield* this.inject(creation, raw, fields);
    return yield* this.#bindProperties(creation, draft);
  }

  *#bindProperties(creation: Creation, draft: Draft): Steps<Instance> {
    const { properties } = draft.traits;
    if (properties) {
      const binding = new Binding(this.workshop.environment, properties.prefix, properties.schema);
      const bound = binding.bind(draft.raw as object, injectedFields(draft));
      if (bound) yield bound;
    }
    return yield* completed(this.#runCallbacks(creation, draft));
  }

  #runCallbacks(creation: Creation, draft: Draft): Progress {
    const { processors, beanFactory } = this.workshop;
    const { plan, raw, traits } = draft;
    const { definition } = plan;
    if (hasMethod(raw, 'setBeanName')) raw.setBeanName(definition.name);
    if (hasMethod(raw, 'setBeanFactory')) raw.setBeanFactory(beanFactory);
    if (definition.importedBy && hasMethod(raw, 'setImportMetadata')) raw.setImportMetadata(definition.importedBy);

    const bean = processors.apply('postProcessBeforeInitialization', raw, definition);
    const isPrototype = definition.scope === 'prototype';
    const instance = { plan, raw, bean, destroyHooks: isPrototype ? NONE : destroyHooks(raw, traits, definition) };
    const hooks = initHooks(bean, bean === raw ? traits : traitsOf(classOf(bean)), definition);
    if (definition.scope !== 'singleton' && processors.areReady) {
      plan.isPlain ??=
        hooks.length + instance.destroyHooks.length === 0 && isBare(draft) && !processors.concern(raw, definition);
    }
    return hooks.length > 0 ? this.#runInitHooks(creation, draft, instance, hooks) : this.#finish(draft, instance);
  }

  *#runInitHooks(creation: Creation, draft: Draft, instance: Instance, hooks: readonly Callback[]): Steps<Instance> {
    for (const hook of hooks) {
      const result = this.workshop.runFor(creation, () => hook(instance.bean));
      if (isThenable(result)) yield result;
    }
    return this.#finish(draft, instance);
  }

  #finish(draft: Draft, instance: Instance): Instance {
    const { workshop } = this;
    const { plan, raw } = draft;
    const { definition } = plan;
    // From here on it may hold resources, so it is destroyed even if a post-processor now refuses it.
    workshop.adopt(instance, draft.args);
    const processed = workshop.processors.apply('postProcessAfterInitialization', instance.bean, definition);
    const bean = (instance.bean = draft.early === undefined ? processed : reconcile(draft, processed));
    if (bean !== raw && isObject(bean)) (plan.originals ??= new WeakMap()).set(bean, raw);
    if (definition.scope === 'singleton') plan.startupMs = clockOf(plan) - draft.startedAt;
    return instance;
  }

  #isAlias({ plan, raw }: Draft): boolean {
    const { init, destroy } = plan.definition;
    return isFactoryMade(plan) && !init && !destroy && this.workshop.isManaged(raw);
  }
}

/** Takes a creation that may be finished already to its end. */
export function* completed(progress: Progress): Steps<Instance> {
  return isFinished(progress) ? progress : yield* progress;
}

/** Milliseconds, for the startup time of a singleton. */
export function clockOf({ definition }: Plan): number {
  return definition.scope === 'singleton' ? uptime() * 1000 : 0;
}

/** The traits of the class that a bean really has. For a singleton, the plan remembers any that it did not expect. */
export function traitsOfBean(raw: unknown, plan: Plan): Traits {
  const { type, scope, source } = plan.definition;
  const revealed = classOf(raw);
  // A constructor may return a proxy that shows no class at all.
  if (revealed === type || (!revealed && source.kind === 'class' && isProxy(raw))) return plan.node.traits;
  const traits = traitsOf(revealed);
  if (revealed && scope === 'singleton') plan.revealedTraits = traits;
  return traits;
}

function wireOf(field: FieldWire): Wire {
  return field.wire;
}

/** The graph has no edges for the fields of a class that only a factory's result revealed. */
function noteFetched(plan: Plan, wire: Wire): void {
  if (wire.kind === 'bean') (plan.fetched ??= new Set()).add(wire.node);
  else if (wire.kind === 'list') for (const item of wire.items) noteFetched(plan, item);
  else if ('of' in wire) noteFetched(plan, wire.of);
}

/** Whether the container has nothing to tell a bean, and reaches all of it by `new` and plain assignment. */
function isBare({ plan: { node, definition, scope }, raw, traits }: Draft): boolean {
  return (
    definition.source.kind === 'class' &&
    // A constructor that returns an object of another class may return one with hooks the next time.
    classOf(raw)?.prototype === definition.source.type.prototype &&
    !(scope instanceof SessionScope) &&
    !traits.properties &&
    !node.cycle &&
    node.prerequisites.length === 0 &&
    node.fields.every((field) => !field.member.use.private && likeDefault(raw, field) === undefined) &&
    !['setBeanName', 'setBeanFactory', 'setImportMetadata'].some((name) => hasMethod(raw, name)) &&
    traits.beanMethods.length === 0
  );
}

function isFactoryMade({ definition: { source } }: Plan): boolean {
  return source.kind === 'factory' || source.kind === 'method';
}

function injectedFields({ plan, raw, args }: Draft): Set<PropertyKey> {
  const parameters = Object.entries(raw as object).filter(
    ([, value]) => typeof value === 'object' && args.includes(value),
  );
  return new Set([...plan.node.fields.map(({ member }) => member.name), ...parameters.map(([field]) => field)]);
}

/** Everyone must end up with the same object as the members of a cycle, who got theirs early. */
function reconcile({ raw, early }: Draft, bean: unknown): unknown {
  if (bean === early || bean === raw) return early;
  throw new EspalierError(
    'INVALID_POST_PROCESSOR',
    'A post-processor replaced it after other beans in its cycle were given the original. ' +
      'Give that post-processor getEarlyBeanReference(), or break the cycle with lazy().',
  );
}
