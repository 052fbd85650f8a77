import { EspalierError } from '@espalier/core';

/**
 * A decorator that refuses a field or a parameter, and names its class. A standard decorator of a field is not told
 * the class, so there the error comes from the startup checks, or else from the first instance.
 */
export function methodsOnly(annotation: string) {
  const refuse = (holder: object, member: unknown, kind: string, fix: string): never => {
    const { name } = typeof holder === 'function' ? holder : holder.constructor;
    const message = `@${annotation} cannot work on ${name}.${String(member)}, which is ${kind}. ${fix}`;
    throw new EspalierError('INVALID_ANNOTATION', message);
  };
  const refuseField = (holder: object, member: unknown) =>
    refuse(holder, member, 'a field or accessor', `Make it an ordinary method: ${String(member)}() { … }.`);

  return (target: object, context?: DecoratorContext | string | symbol, descriptor?: PropertyDescriptor | number) => {
    if (typeof descriptor === 'number') {
      refuse(target, context ?? 'constructor', 'annotated on a parameter', 'Put it on a method.');
    } else if (typeof context !== 'object') {
      if (context !== undefined && typeof descriptor?.value !== 'function') refuseField(target, context);
    } else if (context.kind !== 'class' && context.kind !== 'method') {
      context.addInitializer(function (this: unknown) {
        refuseField(this as object, context.name);
      });
    }
  };
}
