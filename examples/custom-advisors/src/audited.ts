// An advisor bean: a pointcut and advice as plain objects. @EnableAspects applies it too.
import { AnnotationMatchingPointcut, type JoinPoint, PointcutAdvisor } from '@espalier/aop';
import { annotation, Component } from '@espalier/core';
import { AdviceOrder } from './advice-order.js';
import { currentUser } from './user.js';

/** Records who called a method, and what came of it. */
export const Audited = annotation('Audited', { targets: ['class', 'method'] });

@Component()
export class AuditTrail {
  readonly entries: string[] = [];

  record({ method, args }: JoinPoint, outcome: string): void {
    const user = currentUser.get()?.name ?? 'nobody';
    this.entries.push(`${user}: ${method.toString()}(${args.join(', ')}) ${outcome}`);
  }
}

@Component({ deps: [AuditTrail] })
export class AuditAdvisor extends PointcutAdvisor {
  override readonly order = AdviceOrder.audited;
  readonly pointcut = new AnnotationMatchingPointcut(Audited);
  readonly advice = {
    afterReturning: (call: JoinPoint, result: unknown) => this.trail.record(call, `gave ${String(result)}`),
    afterThrowing: (call: JoinPoint, error: unknown) => this.trail.record(call, `failed with ${String(error)}`),
  };

  constructor(private readonly trail: AuditTrail) {
    super();
  }
}
