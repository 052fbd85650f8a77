import type { BeanSource } from '../definitions/bean-definition.js';
import type { Environment } from '../environment/environment.js';
import { EspalierError } from '../errors.js';
import type { BeanGraph } from '../graph/bean-graph.js';
import type { BeanNode, FieldWire, Wire } from '../graph/node.js';
import type { Logger } from '../logger.js';
import { classOf } from '../metadata/keys.js';
import type { Traits } from '../metadata/traits.js';
import { hasMethod, isObject, isProxy } from '../objects.js';
import { type Creation, type Instance, type Plan, planOf } from '../plans/plan.js';
import type { ScopeRegistry } from '../scopes/scope-registry.js';
import type { Scope } from '../scopes/scope.js';
import { stateOf } from '../scopes/session-record.js';
import { SessionScope } from '../scopes/session-scope.js';
import { Assembler, type Workshop } from './assembler.js';
import { routeBeanMethods } from './bean-methods.js';
import { Disposal } from './disposal.js';
import { assembleCycle } from './field-cycle.js';
import { Instantiator } from './instantiator.js';
import { PlainSingletons } from './plain-singletons.js';
import { PostProcessors } from './post-processors.js';

/** The context, as far as making its beans needs it. */
export interface Owner {
  readonly beanFactory: object;
  readonly environment: Environment;
  readonly logger: Logger;
  readonly scopes: ScopeRegistry;
  readonly graph: BeanGraph;
}

type FactorySource = Extract<BeanSource, { kind: 'factory' | 'method' }>;
type Factory = (...args: readonly unknown[]) => unknown;

/** The live side of a context: it makes beans from plans, and knows which ones it must destroy. */
export class Instances implements Workshop {
  readonly beanFactory: object;
  readonly environment: Environment;
  readonly logger: Logger;
  readonly processors: PostProcessors;
  readonly instantiator: Instantiator;
  readonly plainSingletons: PlainSingletons;
  readonly disposal: Disposal;
  /** Set when startup has failed or destruction has begun. No further singleton is constructed. */
  halted = false;
  readonly #owner: Owner;
  readonly #parent: Instances | undefined;
  readonly #managed = new Set<unknown>();
  /** How many of the singletons `#managed` covers. It catches up when a factory's result is checked. */
  #managedCount = 0;
  readonly #warnedAbout = new Set<Plan>();

  constructor(owner: Owner, parent: Instances | undefined) {
    this.#owner = owner;
    this.#parent = parent;
    this.#managed.add(owner.beanFactory).add(owner.environment).add(owner.logger);
    this.beanFactory = owner.beanFactory;
    this.environment = owner.environment;
    this.logger = owner.logger;
    this.processors = new PostProcessors(owner.logger);
    this.disposal = new Disposal(owner.logger);

    const assembler = new Assembler(this);
    const begin = (creation: Creation) =>
      creation.plan.node.cycle && creation.cell === creation.plan
        ? assembleCycle(creation, assembler, this)
        : assembler.assemble(creation);
    this.instantiator = new Instantiator(owner, owner.scopes, begin, parent?.instantiator);
    this.plainSingletons = new PlainSingletons(this.instantiator, assembler, this.processors, this.disposal);
  }

  supply(wire: Wire): unknown {
    return this.instantiator.get(wire);
  }

  fieldsOf(node: BeanNode, traits: Traits): readonly FieldWire[] {
    return this.#owner.graph.fieldsOf(node, traits);
  }

  runFor<T>(creation: Creation, fn: () => T): T {
    return this.instantiator.driver.runFor(creation, fn);
  }

  waitFor(creation: Creation, waiter: Creation): Promise<void> {
    return this.instantiator.driver.waitFor(creation, waiter);
  }

  instantiate(creation: Creation, owner: unknown, args: readonly unknown[]): unknown {
    const { node, definition } = creation.plan;
    const { source } = definition;
    if (this.halted && definition.scope === 'singleton') {
      throw new EspalierError('CONTEXT_STATE', 'Its context is closing.');
    }
    if (source.kind === 'value') return source.value;
    if (source.kind !== 'class') return this.#callFactory(creation, source, owner, args);
    const bean = new (source.type as new (...args: readonly unknown[]) => object)(...args);
    if (node.traits.beanMethods.length > 0) routeBeanMethods(bean, node, this.#owner.graph, this.instantiator);
    return bean;
  }

  isManaged(object: unknown): boolean {
    const { singletons } = this.disposal;
    for (; this.#managedCount < singletons.length; this.#managedCount++) {
      const { raw, bean } = singletons[this.#managedCount]!;
      this.#managed.add(raw).add(bean);
    }
    return isObject(object) && (this.#managed.has(object) || this.#parent?.isManaged(object) === true);
  }

  adopt(instance: Instance, injected: readonly unknown[]): Instance {
    const { definition, scope } = instance.plan;
    if (definition.scope === 'singleton') this.disposal.trackSingleton(instance);
    else if (scope) this.#entrust(instance, scope, injected);
    return instance;
  }

  /** Once the context is closed, lets go of every bean. */
  release(nodes: readonly BeanNode[]): void {
    this.instantiator.close(nodes);
    this.disposal.close();
    this.#managed.clear();
  }

  #callFactory(creation: Creation, source: FactorySource, owner: unknown, args: readonly unknown[]): unknown {
    if (source.kind === 'factory') return this.runFor(creation, () => (source.factory as Factory)(...args));
    const { declaringClass, member } = source;
    // The method comes from the class, since on the instance it leads back into the container.
    const isReal = source.owner?.source.kind === 'class' && (owner instanceof declaringClass || isProxy(owner));
    const holder = (isReal ? source.owner!.type!.prototype : source.owner ? owner : declaringClass) as object;
    const receiver = source.owner ? (rawOwnerOf(creation.plan) ?? owner) : declaringClass;
    return this.runFor(creation, () => (Reflect.get(holder, member) as Factory).apply(receiver, [...args]));
  }

  /** Tells a scope how to destroy a bean of its own, and how to store it. */
  #entrust(instance: Instance, scope: Scope, injected: readonly unknown[]): void {
    const { plan, raw, destroyHooks } = instance;
    if (destroyHooks.length > 0) {
      const destroy = this.disposal.trackScoped(instance);
      scope.registerDestructionCallback?.(this.instantiator.scopeKey(plan), destroy);
    }
    if (scope instanceof SessionScope && isObject(raw)) {
      scope.attach(this.instantiator.storedName(plan), () => {
        this.#warnOfPrivateState(plan, raw);
        return stateOf(
          raw,
          plan.node.fields.map(({ member }) => member.name),
          injected,
        );
      });
    }
  }

  #warnOfPrivateState(plan: Plan, bean: object): void {
    if (this.#warnedAbout.has(plan)) return;
    this.#warnedAbout.add(plan);
    if (hasMethod(bean, 'getSessionState') || !/\bthis\.#/.test(String(classOf(bean)))) return;
    this.logger.warn(
      `The session bean ${plan.definition.name} has #private members, which its store cannot see.\n` +
        '   fix: give it getSessionState() and setSessionState()',
    );
  }
}

function rawOwnerOf({ node }: Plan): unknown {
  const [owner] = node.prerequisites;
  return owner?.kind === 'bean' ? planOf(owner.node).instance?.raw : undefined;
}
