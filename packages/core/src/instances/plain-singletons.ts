import { uptime } from 'node:process';
import type { BeanNode } from '../graph/node.js';
import { NO_TRAITS } from '../metadata/traits.js';
import { NONE, peek } from '../objects.js';
import { type Creation, type Instance, type Plan, planOf, type Steps } from '../plans/plan.js';
import { type Assembler, completed, traitsOfBean } from './assembler.js';
import type { Disposal } from './disposal.js';
import type { Instantiator } from './instantiator.js';
import type { PostProcessors } from './post-processors.js';

type Constructor = new (...args: unknown[]) => object;

/** A longer chain is left to the driver, which needs no call stack. */
const MAX_DEPTH = 200;

const { asyncDispose, dispose } = Symbol;

/**
 * The short way of startup, for the many singletons that need only `new` and other singletons. Startup runs once and
 * mostly uncompiled, so each step that it skips counts. A bean that turns out to need more is handed to the driver.
 */
export class PlainSingletons {
  constructor(
    private readonly instantiator: Instantiator,
    private readonly assembler: Assembler,
    private readonly processors: PostProcessors,
    private readonly disposal: Disposal,
  ) {}

  /** Does what the instantiator's `obtain` does. Call it only while no creation is running. */
  obtain(node: BeanNode, depth = 0): unknown {
    const plan = planOf(node);
    const args = isPlain(plan) && this.argumentsOf(node, depth);
    // The constructor of a dependency may have asked for the bean meanwhile.
    if (!args || plan.instance || plan.creation) return this.instantiator.obtain(node);

    const { definition } = node;
    const { driver } = this.instantiator;
    const startedAt = uptime();
    let raw: object;
    let isComplete: boolean;
    driver.untracked = plan;
    try {
      raw = new (definition.type as Constructor)(...args);
      isComplete = isInert(raw, node) && !this.processors.concern(raw, definition);
    } catch (error) {
      return driver.takeOver(() => failWith(error));
    }
    if (!isComplete || driver.untracked !== plan) return this.handOver(plan, raw, args, startedAt * 1000);
    driver.untracked = undefined;
    plan.startupMs = (uptime() - startedAt) * 1000;
    this.disposal.trackSingleton((plan.instance = { plan, raw, bean: raw, destroyHooks: NONE, isInert: true }));
    return raw;
  }

  /** The beans that a constructor takes, if they all exist or can be made the short way. */
  private argumentsOf({ args, home }: BeanNode, depth: number): unknown[] | undefined {
    const values: unknown[] = args.slice();
    for (let index = 0; index < args.length; index++) {
      const wire = args[index]!;
      if (wire.kind !== 'bean') return undefined;
      const needed = planOf(wire.node);
      if (!needed.instance && wire.node.home === home && depth < MAX_DEPTH && isPlain(needed)) {
        this.obtain(wire.node, depth + 1);
      }
      if (!needed.instance) return undefined;
      values[index] = needed.instance.bean;
    }
    return values;
  }

  private handOver(plan: Plan, raw: object, args: unknown[], startedAt: number): unknown {
    const { assembler } = this;
    return this.instantiator.driver.takeOver(function* (creation: Creation) {
      const draft = { plan, raw, traits: traitsOfBean(raw, plan), args, startedAt };
      return yield* completed(assembler.initialise(creation, draft));
    });
  }
}

/** Whether a bean is yet to be made, and its definition asks for nothing beyond its constructor. */
function isPlain({ node, definition, instance, creation }: Plan): boolean {
  const { source } = definition;
  return (
    !(instance || creation) &&
    node.grounded === true &&
    node.wires === node.args &&
    node.traits === NO_TRAITS &&
    source.kind === 'class' &&
    source.type === definition.type &&
    !(definition.init || definition.destroy || definition.importedBy)
  );
}

/** Whether an object has none of the members that startup looks for. A loop over their names would be slower. */
function isInert(bean: object, node: BeanNode): boolean {
  return (
    peek(bean, 'constructor') === node.definition.type &&
    // Its constructor may have applied annotations.
    node.traits === NO_TRAITS &&
    !peek(bean, 'setBeanName') &&
    !peek(bean, 'setBeanFactory') &&
    !peek(bean, 'afterPropertiesSet') &&
    !peek(bean, 'afterSingletonsInstantiated') &&
    !peek(bean, asyncDispose) &&
    !peek(bean, dispose) &&
    !peek(bean, 'postProcessBeanFactory') &&
    !peek(bean, 'postProcessBeforeInitialization') &&
    !peek(bean, 'postProcessAfterInitialization') &&
    !peek(bean, 'getEarlyBeanReference')
  );
}

// oxlint-disable-next-line require-yield -- the driver takes steps
function* failWith(error: unknown): Steps<Instance> {
  throw error;
}
