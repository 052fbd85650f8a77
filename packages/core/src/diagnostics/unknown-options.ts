import type { BeanNode } from '../graph/node.js';
import type { Warnings } from '../warnings.js';
import { type Class, nameOf } from '../metadata/keys.js';
import { fixForOption } from '../metadata/nearest-option.js';
import type { AnnotationUse } from '../metadata/store.js';
import { traitsOfNode } from '../plans/slot.js';

/** Warns once of each option that an annotation does not know, however many beans share or inherit its class. */
export function warnOfUnknownOptions(nodes: readonly BeanNode[], warnings: Warnings): void {
  for (const [use, owner] of new Map(nodes.flatMap((node) => traitsOfNode(node).withUnknownOptions))) {
    const { given, known } = use.unknownOptions!;
    for (const option of given) {
      warnings.warn(
        'UNKNOWN_OPTION',
        `@${use.annotation.name} on ${placeOf(use, owner)} has the unknown option "${option}".\n` +
          `   fix: ${fixForOption(option, known)}`,
      );
    }
  }
}

function placeOf({ member, parameterIndex }: AnnotationUse, owner: Class): string {
  const place = member === undefined ? nameOf(owner) : `${nameOf(owner)}.${String(member)}`;
  return parameterIndex === undefined ? place : `parameter ${parameterIndex + 1} of ${place}`;
}
