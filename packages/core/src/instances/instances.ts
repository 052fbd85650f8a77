import type { Environment } from '../environment/environment.js';
import { EspalierError } from '../errors.js';
import type { BeanGraph } from '../graph/bean-graph.js';
import type { BeanNode, FieldWire, Wire } from '../graph/node.js';
import type { Logger } from '../logger.js';
import { type Class, classOf } from '../metadata/keys.js';
import { hasMethod, isObject } from '../objects.js';
import type { Creation, Instance, Plan } from '../plans/plan.js';
import type { ScopeRegistry } from '../scopes/scope-registry.js';
import { stateOf } from '../scopes/session-record.js';
import { SessionScope } from '../scopes/session-scope.js';
import { Assembler, type Workshop } from './assembler.js';
import { routeBeanMethods } from './bean-methods.js';
import { Disposal } from './disposal.js';
import { assembleCycle } from './field-cycle.js';
import { Instantiator } from './instantiator.js';
import { PostProcessors } from './post-processors.js';

/** The context, as far as making its beans needs it. */
export interface Owner {
  readonly beanFactory: object;
  readonly environment: Environment;
  readonly logger: Logger;
  readonly scopes: ScopeRegistry;
  readonly graph: BeanGraph;
}

type Factory = (...args: readonly unknown[]) => unknown;

/** The live side of a context: it makes beans from plans, and knows which ones it must destroy. */
export class Instances implements Workshop {
  readonly beanFactory: object;
  readonly environment: Environment;
  readonly processors: PostProcessors;
  readonly instantiator: Instantiator;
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
    this.processors = new PostProcessors(owner.logger);
    this.disposal = new Disposal(owner.logger);

    const assembler = new Assembler(this);
    const begin = (creation: Creation) => {
      const { node, singleton } = creation.plan;
      const startsCycle = node.cycle && creation.cell === singleton;
      creation.steps = startsCycle ? assembleCycle(creation, assembler, this) : assembler.assemble(creation);
    };
    this.instantiator = new Instantiator(owner, owner.scopes, begin, parent?.instantiator);
  }

  planOf(node: BeanNode): Plan {
    return this.instantiator.planOf(node);
  }

  supply(wire: Wire): unknown {
    return this.instantiator.get(wire);
  }

  fieldsOf(node: BeanNode, type: Class): readonly FieldWire[] {
    return this.#owner.graph.fieldsOf(node, type);
  }

  runFor<T>(creation: Creation, fn: () => T): T {
    return this.instantiator.driver.runFor(creation, fn);
  }

  waitFor(creation: Creation, waiter: Creation): Promise<void> {
    return this.instantiator.driver.waitFor(creation, waiter);
  }

  instantiate(creation: Creation, [owner]: readonly unknown[], args: readonly unknown[]): unknown {
    const { source, scope } = creation.plan.definition;
    if (this.halted && scope === 'singleton') throw new EspalierError('CONTEXT_STATE', 'Its context is closing.');
    switch (source.kind) {
      case 'value':
        return source.value;
      case 'factory':
        return this.runFor(creation, () => (source.factory as Factory)(...args));
      case 'method': {
        const { declaringClass, member } = source;
        // The method comes from the class, since on the instance it leads back into the container.
        const isReal = source.owner?.source.kind === 'class' && owner instanceof declaringClass;
        const holder = (isReal ? source.owner!.type!.prototype : source.owner ? owner : declaringClass) as object;
        const receiver = source.owner ? (this.#rawOwner(creation.plan) ?? owner) : declaringClass;
        return this.runFor(creation, () => (Reflect.get(holder, member) as Factory).apply(receiver, [...args]));
      }
      case 'class': {
        const bean = new (source.type as new (...args: readonly unknown[]) => object)(...args);
        routeBeanMethods(bean, creation.plan.definition, this.#owner.graph, this.instantiator);
        return bean;
      }
    }
  }

  isManaged(object: unknown): boolean {
    const { singletons } = this.disposal;
    for (; this.#managedCount < singletons.length; this.#managedCount++) {
      const { raw, bean } = singletons[this.#managedCount]!;
      this.#managed.add(raw).add(bean);
    }
    return isObject(object) && (this.#managed.has(object) || this.#parent?.isManaged(object) === true);
  }

  adopt(instance: Instance, injected: readonly unknown[]): void {
    const { plan, raw, destroyHooks } = instance;
    if (plan.definition.scope === 'singleton') return this.disposal.trackSingleton(instance);
    const { scope } = plan;
    if (!scope) return;
    const key = this.instantiator.scopeKey(plan);
    if (destroyHooks.length > 0) {
      const destroy = this.disposal.trackScoped(instance);
      scope.registerDestructionCallback?.(key, destroy);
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

  /** Once the context is closed, lets go of every bean. */
  release(): void {
    this.instantiator.close();
    this.disposal.close();
    this.#managed.clear();
  }

  #rawOwner({ node }: Plan): unknown {
    const [owner] = node.prerequisites;
    return owner?.kind === 'bean' ? this.planOf(owner.node).singleton.instance?.raw : undefined;
  }

  #warnOfPrivateState(plan: Plan, bean: object): void {
    if (this.#warnedAbout.has(plan)) return;
    this.#warnedAbout.add(plan);
    if (hasMethod(bean, 'getSessionState') || !/\bthis\.#/.test(String(classOf(bean)))) return;
    this.#owner.logger.warn(
      `The session bean ${plan.definition.name} has #private members, which its store cannot see.\n` +
        '   fix: give it getSessionState() and setSessionState()',
    );
  }
}
