import type { ImportAware } from '../definitions/bean-definition.js';
import { Binding } from '../environment/binding.js';
import type { Environment } from '../environment/environment.js';
import { EspalierError } from '../errors.js';
import type { BeanNode, FieldWire, Wire } from '../graph/node.js';
import { findAnnotation } from '../metadata/annotation.js';
import { Bean, ConfigurationProperties } from '../metadata/decorators.js';
import { type Class, classOf } from '../metadata/keys.js';
import { annotatedMembers, writeMember } from '../metadata/members.js';
import { hasMethod, isObject, isThenable, NONE } from '../objects.js';
import { destroyHooks, initHooks } from '../plans/hooks.js';
import { Creation, type Instance, type Plan, type Steps } from '../plans/plan.js';
import type { PostProcessors } from './post-processors.js';

/** What assembling needs from the rest of the container. */
export interface Workshop {
  readonly beanFactory: object;
  readonly environment: Environment;
  readonly processors: PostProcessors;
  planOf(node: BeanNode): Plan;
  /** The value of a wire that creates no bean now. */
  supply(wire: Wire): unknown;
  fieldsOf(node: BeanNode, type: Class): readonly FieldWire[];
  /** Calls a constructor or factory. */
  instantiate(creation: Creation, prerequisites: readonly unknown[], args: readonly unknown[]): unknown;
  /** Runs code of the bean that may wait for other beans. */
  runFor<T>(creation: Creation, fn: () => T): T;
  /** Fails, rather than hangs, if the two wait for each other. */
  waitFor(creation: Creation, waiter: Creation): Promise<void>;
  /** Whether an object is a singleton already, so that a factory which returns it only gives it another name. */
  isManaged(object: unknown): boolean;
  /** Takes charge of a finished bean. `injected` is what its constructor or factory was given. */
  adopt(instance: Instance, injected: readonly unknown[]): void;
}

/** A bean between construction and initialisation. */
export interface Draft {
  readonly plan: Plan;
  readonly raw: unknown;
  readonly args: readonly unknown[];
  readonly startedAt: number;
  /** What the other members of its cycle were given. */
  early?: unknown;
}

/** The life of a bean up to its first use, as steps that pause wherever they need another bean or a promise. */
export class Assembler {
  constructor(private readonly workshop: Workshop) {}

  *assemble(creation: Creation): Steps<Instance> {
    const { plan } = creation;
    const draft = yield* this.construct(creation, plan.node.fields);
    return yield* this.initialise(creation, draft);
  }

  /** Gets the dependencies, all at once so that the asynchronous ones overlap. Then constructs, and fills `fields`. */
  *construct(creation: Creation, fields: readonly FieldWire[]): Steps<Draft> {
    const { plan } = creation;
    const { node, definition } = plan;
    const { prerequisites, args: parameters } = node;
    const wires =
      prerequisites.length + fields.length === 0
        ? parameters
        : [...prerequisites, ...parameters, ...fields.map(wireOf)];
    const values = this.#atHand(wires) ?? (yield* this.#gather(creation, wires));
    const args =
      wires === parameters ? values : values.slice(prerequisites.length, prerequisites.length + parameters.length);

    const startedAt = definition.scope === 'singleton' ? performance.now() : 0;
    let raw = this.workshop.instantiate(creation, values, args);
    if (isFactoryMade(plan)) {
      if ((plan.returnsPromise = isThenable(raw))) raw = yield raw as PromiseLike<unknown>;
      if (raw === undefined) throw new EspalierError('INVALID_DEFINITION', 'Its factory returned undefined.');
    }
    if (fields.length > 0) fill(raw, fields, values.slice(-fields.length));
    return { plan, raw, args, startedAt };
  }

  *inject(creation: Creation, raw: unknown, fields: readonly FieldWire[]): Steps<void> {
    fill(raw, fields, yield* this.#gather(creation, fields.map(wireOf)));
  }

  *initialise(creation: Creation, draft: Draft): Steps<Instance> {
    const { workshop } = this;
    const { plan, raw, args } = draft;
    const { node, definition } = plan;
    const isAlias = this.#isAlias(draft);
    if (isAlias || definition.source.kind === 'value') {
      const instance = { plan, raw, bean: raw, destroyHooks: NONE, isAlias };
      workshop.adopt(instance, args);
      return instance;
    }

    const type = classOf(raw);
    if (type && type !== definition.type && isFactoryMade(plan)) {
      const isUnfilled = ({ member }: FieldWire) => !node.fields.some((known) => known.member.name === member.name);
      const fields = workshop.fieldsOf(node, type).filter(isUnfilled);
      for (const { wire } of fields) noteFetched(plan, wire);
      yield* this.inject(creation, raw, fields);
    }
    const properties = type && findAnnotation(ConfigurationProperties, type);
    if (properties) {
      const binding = new Binding(workshop.environment, properties.prefix, properties.schema);
      const bound = binding.bind(raw as object, injectedFields(draft));
      if (bound) yield bound;
    }

    if (hasMethod(raw, 'setBeanName')) raw.setBeanName(definition.name);
    if (hasMethod(raw, 'setBeanFactory')) raw.setBeanFactory(workshop.beanFactory);
    if (definition.importedBy && hasMethod(raw, 'setImportMetadata')) {
      (raw as ImportAware).setImportMetadata(definition.importedBy);
    }

    const prepared = workshop.processors.apply('postProcessBeforeInitialization', raw, definition);
    const onDestroy = definition.scope === 'prototype' ? NONE : destroyHooks(raw, definition);
    const onInit = initHooks(prepared, definition);
    if (definition.scope === 'prototype' && workshop.processors.areReady) {
      plan.isPlain ??=
        !properties && onInit.length === 0 && isBare(draft) && !workshop.processors.concern(raw, definition);
    }
    for (const hook of onInit) {
      const result = workshop.runFor(creation, () => hook(prepared));
      if (isThenable(result)) yield result;
    }

    // From here on it may hold resources, so it is destroyed even if a post-processor now refuses it.
    const instance = { plan, raw, bean: prepared, destroyHooks: onDestroy };
    workshop.adopt(instance, args);
    instance.bean = reconcile(draft, workshop.processors.apply('postProcessAfterInitialization', prepared, definition));
    if (instance.bean !== raw && isObject(instance.bean)) (plan.originals ??= new WeakMap()).set(instance.bean, raw);
    if (definition.scope === 'singleton') plan.startupMs = performance.now() - draft.startedAt;
    return instance;
  }

  #isAlias({ plan, raw }: Draft): boolean {
    const { init, destroy } = plan.definition;
    return isFactoryMade(plan) && !init && !destroy && this.workshop.isManaged(raw);
  }

  /** The values of wires that all lead to singletons which exist, as most do. */
  #atHand(wires: readonly Wire[]): readonly unknown[] | undefined {
    const values = [];
    for (const wire of wires) {
      const instance = wire.kind === 'bean' && this.workshop.planOf(wire.node).singleton.instance;
      if (!instance) return undefined;
      values.push(instance.bean);
    }
    return values;
  }

  *#gather(creation: Creation, wires: readonly Wire[]): Steps<unknown[]> {
    const values: unknown[] = [];
    const waiting: [list: unknown[], index: number, creation: Creation][] = [];
    for (const wire of wires) {
      const list = wire.kind === 'list' ? [] : values;
      if (list !== values) values.push(list);
      for (const item of wire.kind === 'list' ? wire.items : [wire]) {
        const value = item.kind === 'bean' ? yield item.node : this.workshop.supply(item);
        if (Creation.is(value)) waiting.push([list, list.length, value]);
        list.push(value);
      }
      if (wire.kind === 'list' && wire.external) list.push(...wire.external());
    }
    if (waiting.length === 0) return values;

    if (creation.done) {
      // It has paused before, so one of these may be waiting for it by now.
      yield Promise.all(waiting.map(([, , pending]) => this.workshop.waitFor(pending, creation)));
    } else {
      creation.awaited = waiting.map(([, , pending]) => pending);
      yield Promise.all(creation.awaited.map((pending) => pending.done!));
    }
    for (const [list, index, pending] of waiting) list[index] = pending.value;
    return values;
  }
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
function isBare({ plan: { node, definition }, raw }: Draft): boolean {
  return (
    definition.source.kind === 'class' &&
    !node.cycle &&
    node.prerequisites.length === 0 &&
    node.fields.every(({ member }) => !member.use.private) &&
    !['setBeanName', 'setBeanFactory', 'setImportMetadata'].some((name) => hasMethod(raw, name)) &&
    annotatedMembers(Bean, definition.source.type).length === 0
  );
}

function isFactoryMade({ definition: { source } }: Plan): boolean {
  return source.kind === 'factory' || source.kind === 'method';
}

/** A field whose optional dependency is absent keeps its initial value. */
function fill(raw: unknown, fields: readonly FieldWire[], values: readonly unknown[]): void {
  fields.forEach(({ member, wire }, index) => {
    if (wire.kind !== 'absent') writeMember(raw, member, values[index]);
  });
}

function injectedFields({ plan, raw, args }: Draft): Set<PropertyKey> {
  const parameters = Object.entries(raw as object).filter(
    ([, value]) => typeof value === 'object' && args.includes(value),
  );
  return new Set([...plan.node.fields.map(({ member }) => member.name), ...parameters.map(([field]) => field)]);
}

/** Everyone must end up with the same object as the members of a cycle, who got theirs early. */
function reconcile({ raw, early }: Draft, bean: unknown): unknown {
  if (early === undefined || bean === early) return bean;
  if (bean === raw) return early;
  throw new EspalierError(
    'INVALID_POST_PROCESSOR',
    'A post-processor replaced it after other beans in its cycle were given the original. ' +
      'Give that post-processor getEarlyBeanReference(), or break the cycle with lazy().',
  );
}
