import type { BeanDefinition } from '../definitions/bean-definition.js';
import type { BeanNode } from '../graph/node.js';
import type { Warnings } from '../warnings.js';
import type { AnnotationType } from '../metadata/store.js';
import { findMethod, isObject } from '../objects.js';
import { POST_PROCESSING } from '../plans/callbacks.js';
import type { BeanPostProcessor } from '../plans/post-processors.js';
import { slotOf, traitsOfNode } from '../plans/slot.js';

/** Warns about what looks as if it does something and does not. */
export function warnOfIdleParts(
  nodes: readonly BeanNode[],
  processors: readonly BeanPostProcessor[],
  warnings: Warnings,
): void {
  const handled = new Set(processors.flatMap((processor) => processor.handles ?? []).map(({ id }) => id));
  const warn = (code: string, message: string, fix: string) => warnings.warn(code, `${message}\n   fix: ${fix}`);

  function checkAnnotations(annotations: readonly AnnotationType[], bean: string): void {
    for (const { id, name, enabledBy } of annotations) {
      if (handled.has(id)) continue;
      warn(
        'NOT_ENABLED',
        `@${name} on ${bean} has no effect, because nothing enables it.`,
        `add ${enabledBy} to a configuration class`,
      );
    }
  }

  function checkValue(value: object, definition: BeanDefinition): void {
    if (!processors.some((processor) => processor.appliesTo?.(value, definition))) return;
    warn(
      'VALUE_NOT_ADVISED',
      `${definition.name} is a useValue bean, so the advice that matches it is not applied.`,
      'register it with useFactory',
    );
  }

  function checkHooksOfValue({ name, init, destroy }: BeanDefinition): void {
    const hooks = [init && '`init`', destroy && '`destroy`'].filter(Boolean);
    if (hooks.length === 0) return;
    warn(
      'VALUE_HOOKS',
      `${name} is a useValue bean, so its ${hooks.join(' and ')} will never be called.`,
      'register it with useFactory',
    );
  }

  function warnOfLateProcessor({ name, source }: BeanDefinition): void {
    const isClass = source.kind === 'class';
    warn(
      'UNDECLARED_PART',
      `${name} is a post-processor, but was not known as one before its ${isClass ? 'constructor' : 'factory'} ran.`,
      isClass ? 'write its callbacks as methods, not as fields' : 'give it `provides`, with its class',
    );
  }

  nodes.forEach((node) => {
    const { definition } = node;
    const { toEnable } = traitsOfNode(node);
    if (toEnable.length > 0) checkAnnotations(toEnable, definition.name);
    if (definition.source.kind === 'value') checkHooksOfValue(definition);
    const raw = slotOf(node).instance?.raw;
    if (definition.role === 'infrastructure' || !isObject(raw)) return;
    if (definition.source.kind === 'value') checkValue(raw, definition);
    else if (findMethod(raw, POST_PROCESSING)) warnOfLateProcessor(definition);
  });
}
