import type { BeanDefinition } from '../definitions/bean-definition.js';
import type { BeanNode } from '../graph/node.js';
import type { Warnings } from '../warnings.js';
import { type Class, classOf, superclassOf } from '../metadata/keys.js';
import { hasMethod } from '../objects.js';
import { CALLBACKS } from '../plans/callbacks.js';
import { slotOf, traitsOfNode } from '../plans/slot.js';
import type { Instance } from '../plans/step.js';

export function warnOfUnstarted(nodes: readonly BeanNode[], lifecycles: readonly Instance[], warnings: Warnings): void {
  const started = new Set(lifecycles.map(({ node }) => node));
  for (const { name } of nodes.filter((node) => !started.has(node) && seemsUnstarted(node, nodes))) {
    warnings.warn(
      'UNSTARTED_LIFECYCLE',
      `${name} has start() and stop(), but the context will call neither: \`implements Lifecycle\` leaves no trace.\n` +
        "   fix: write `extends Lifecycle` or `provides: Lifecycle`. If you start it yourself, give it `destroy: 'stop'` or `destroy: false`",
    );
  }
}

const [START, STOP] = CALLBACKS.lifecycle;

/** Whether a bean has the shape of a `Lifecycle`, and there is no sign that anything starts or stops it. */
function seemsUnstarted(node: BeanNode, nodes: readonly BeanNode[]): boolean {
  const { definition } = node;
  const { instance } = slotOf(node);
  const sample: unknown = instance?.raw ?? definition.type?.prototype;
  if (!hasMethod(sample, START) || !hasMethod(sample, STOP) || sample.start.length > 0) return false;
  if (definition.scope !== 'singleton' || definition.source.kind === 'value' || instance?.isAlias) return false;

  const hasHooks = definition.init || definition.destroy !== undefined || instance?.destroyHooks.length;
  if (hasHooks || traitsOfNode(node).initMethods.length > 0) return false;
  const holders = nodes.filter(({ edges }) => edges.some(({ to }) => to === node));
  const texts = [factoryOf(definition), ...holders.flatMap((holder) => codeOf(holder.definition))].map(String);
  return (
    !texts.some((text) => /\.start\(\)/.test(text)) &&
    !/this\.start\(\)/.test(String(classOf(instance?.raw) ?? definition.type))
  );
}

function factoryOf({ source }: BeanDefinition): unknown {
  if (source.kind === 'factory') return source.factory;
  if (source.kind !== 'method') return undefined;
  return Reflect.get(source.owner ? (source.declaringClass.prototype as object) : source.declaringClass, source.member);
}

function codeOf(definition: BeanDefinition): unknown[] {
  const code = [factoryOf(definition)];
  for (let type: Class | undefined = definition.type; type; type = superclassOf(type)) code.push(type);
  return code;
}
