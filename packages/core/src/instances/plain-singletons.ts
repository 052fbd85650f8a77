import { asyncDispose, dispose } from '../dispose-symbols.js';
import type { BeanNode } from '../graph/node.js';
import { NO_TRAITS } from '../metadata/traits.js';
import { isProxy, NONE, peek } from '../objects.js';
import { type Plan, planOf } from '../plans/plan.js';
import { type Assembler, clockOf, completed, traitsOfBean } from './assembler.js';
import type { Disposal } from './disposal.js';
import type { Rest } from './driver.js';
import type { Instantiator } from './instantiator.js';
import type { PostProcessors } from './post-processors.js';

type Constructor = new (...args: unknown[]) => object;

/** A longer chain is left to the driver, which needs no call stack. */
const MAX_DEPTH = 200;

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

  /** Does what the instantiator's `obtain` does. */
  obtain(node: BeanNode): unknown {
    const plan = planOf(node);
    return needsOnlyNew(plan) ? this.#make(plan, 0) : this.instantiator.obtain(node);
  }

  #make(plan: Plan, depth: number): unknown {
    const { node, definition } = plan;
    const { driver } = this.instantiator;
    const outer = driver.untracked;
    driver.untracked = { plan, outer };
    let rest: Rest | undefined;
    try {
      const args = this.#argumentsOf(node, depth);
      if (args) {
        const startedAt = clockOf(plan);
        const raw = new (definition.type as Constructor)(...args);
        // It has a creation if code has called back into the context meanwhile.
        if (isInert(raw, node) && !this.processors.concern(raw, definition) && !plan.creation) {
          driver.untracked = outer;
          plan.startupMs = clockOf(plan) - startedAt;
          this.disposal.trackSingleton((plan.instance = { plan, raw, bean: raw, destroyHooks: NONE, isInert: true }));
          return raw;
        }
        rest = this.#initialising(raw, args, startedAt);
      }
    } catch (error) {
      rest = failing(error);
    }
    return driver.takeOver(rest);
  }

  /** The beans that a constructor takes, if they all exist or can be made the short way. */
  #argumentsOf({ args, home }: BeanNode, depth: number): unknown[] | undefined {
    const values: unknown[] = args.slice();
    for (let index = 0; index < args.length; index++) {
      const wire = args[index]!;
      if (wire.kind !== 'bean') return undefined;
      const needed = planOf(wire.node);
      if (!needed.instance && wire.node.home === home && depth < MAX_DEPTH && needsOnlyNew(needed)) {
        this.#make(needed, depth + 1);
      }
      if (!needed.instance) return undefined;
      values[index] = needed.instance.bean;
    }
    return values;
  }

  #initialising(raw: object, args: unknown[], startedAt: number): Rest {
    const { assembler } = this;
    return function* (creation) {
      const { plan } = creation;
      const draft = { plan, raw, traits: traitsOfBean(raw, plan), args, startedAt };
      return yield* completed(assembler.initialise(creation, draft));
    };
  }
}

/** Whether it is a singleton that is yet to be made, and whose definition asks for nothing beyond its constructor. */
function needsOnlyNew({ node, definition, instance, creation }: Plan): boolean {
  const { source } = definition;
  return (
    !(instance || creation) &&
    // Only a singleton is grounded, and then it is in no cycle.
    node.grounded === true &&
    node.wires === node.args &&
    node.traits === NO_TRAITS &&
    source.kind === 'class' &&
    source.type === definition.type &&
    !(definition.init || definition.destroy || definition.importedBy)
  );
}

/** Whether an object has none of the callbacks of a creation, nor a post-processor's. A loop would be slower. */
function isInert(bean: object, node: BeanNode): boolean {
  return (
    !isProxy(bean) &&
    peek(bean, 'constructor') === node.definition.type &&
    // Its constructor may have applied annotations.
    node.traits === NO_TRAITS &&
    !peek(bean, 'stop') &&
    !peek(bean, 'setBeanName') &&
    !peek(bean, 'setBeanFactory') &&
    !peek(bean, 'afterPropertiesSet') &&
    !peek(bean, asyncDispose) &&
    !peek(bean, dispose) &&
    !peek(bean, 'postProcessBeanFactory') &&
    !peek(bean, 'postProcessBeforeInitialization') &&
    !peek(bean, 'postProcessAfterInitialization') &&
    !peek(bean, 'getEarlyBeanReference')
  );
}

function failing(error: unknown): Rest {
  // oxlint-disable-next-line require-yield -- the driver takes steps
  return function* () {
    throw error;
  };
}
