import type { BeanNode } from '../graph/node.js';
import { finishingSteps } from './finishing.js';
import { makingSteps } from './making.js';
import { slotOf } from './slot.js';
import type { Site, Step } from './step.js';

/** The steps that a bean needs, and no others. They are kept once no post-processor can change its definition. */
export function planOf(node: BeanNode, { processors }: Site): readonly Step[] {
  const slot = slotOf(node);
  if (slot.plan) return slot.plan;
  const plan = finishingSteps(node, makingSteps(node));
  if (node.definition.scope !== 'singleton' && processors.areReady) slot.plan = plan;
  return plan;
}
