import { NONE } from '../objects.js';
import { type AnnotationKey, isUseOf } from './annotation.js';
import { type Class, superclassOf } from './keys.js';
import { type AnnotationUse, declaredAnnotations } from './store.js';

/** A field or method with an annotation, and the class that declares it. */
export interface Member<Options = unknown> {
  readonly name: string | symbol;
  readonly owner: Class;
  readonly use: AnnotationUse<Options>;
}

/** The members that have an annotation, those of superclasses first. An annotated override replaces its original. */
export function annotatedMembers<Options>(annotation: AnnotationKey<Options>, type: Class): readonly Member<Options>[] {
  let members: readonly Member<Options>[] = NONE;
  for (let owner: Class | undefined = type; owner; owner = superclassOf(owner)) {
    let declared: Member<Options>[] | undefined;
    for (const use of declaredAnnotations(owner)) {
      if (use.member === undefined || use.target === 'parameter' || !isUseOf(annotation, use)) continue;
      const isCovered = members.some((member) =>
        use.private ? member.use === use : member.name === use.member && member.use.static === use.static,
      );
      if (!isCovered) (declared ??= []).push({ name: use.member, owner, use });
    }
    if (declared) members = [...declared, ...members];
  }
  return members;
}

export function readMember(instance: unknown, { name, use }: Member): unknown {
  return use.access?.get ? use.access.get(instance) : (instance as Record<string | symbol, unknown>)[name];
}

export function writeMember(instance: unknown, { name, use }: Member, value: unknown): void {
  if (use.access?.set) use.access.set(instance, value);
  else (instance as Record<string | symbol, unknown>)[name] = value;
}
