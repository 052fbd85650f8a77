import type { BeanGraph } from '../graph/bean-graph.js';
import type { Instances } from '../instances/instances.js';
import { PROCESSING_METHODS } from '../instances/post-processors.js';
import type { Logger } from '../logger.js';
import { type Class, classOf, superclassOf } from '../metadata/keys.js';
import { declaredAnnotations } from '../metadata/store.js';
import { hasMethod, isObject } from '../objects.js';

/** Warns about what looks as if it does something and does not. */
export function warnOfIdleParts(graph: BeanGraph, instances: Instances, logger: Logger): void {
  const { all: processors } = instances.processors;
  const handled = new Set(processors.flatMap((processor) => processor.handles ?? []).map(({ id }) => id));
  const warn = (message: string, fix: string) => logger.warn(`${message}\n   fix: ${fix}`);

  for (const node of graph.nodes) {
    const { name, source, type, role } = node.definition;
    const raw = instances.planOf(node).singleton.instance?.raw;

    for (const { name: annotation, enabledBy } of unhandledAnnotations(classOf(raw) ?? type, handled)) {
      warn(
        `@${annotation} on ${name} has no effect, because nothing enables it.`,
        `add ${enabledBy} to a configuration class`,
      );
    }
    if (role === 'infrastructure' || !isObject(raw)) continue;

    if (source.kind === 'value') {
      if (!processors.some((processor) => processor.appliesTo?.(raw, node.definition))) continue;
      warn(`${name} is a useValue bean, so the advice that matches it is not applied.`, 'register it with useFactory');
    } else if (
      hasMethod(raw, 'postProcessBeanFactory') ||
      PROCESSING_METHODS.some((method) => hasMethod(raw, method))
    ) {
      const isClass = source.kind === 'class';
      warn(
        `${name} is a post-processor, but was not known as one before its ${isClass ? 'constructor' : 'factory'} ran.`,
        isClass ? 'write its callbacks as methods, not as fields' : 'give it `provides`, with its class',
      );
    }
  }
}

function unhandledAnnotations(type: Class | undefined, handled: ReadonlySet<symbol>) {
  const found = [];
  for (let owner = type; owner; owner = superclassOf(owner)) {
    for (const { annotation } of declaredAnnotations(owner)) {
      if (annotation.enabledBy && !handled.has(annotation.id)) found.push(annotation);
    }
  }
  return found.length > 1 ? new Set(found) : found;
}
