// The shortest style: an aspect, which @EnableAspects applies.
import { Aspect, Before, type JoinPoint } from '@espalier/aop';
import { annotation } from '@espalier/core';
import { AdviceOrder } from './advice-order.js';
import { currentUser } from './user.js';

/** Refuses a call unless the current user has the role. */
export const RequiresRole = annotation('RequiresRole', {
  targets: ['class', 'method'],
  options: (role: string) => ({ role }),
});

@Aspect({ order: AdviceOrder.requiresRole })
export class AuthorisationAspect {
  @Before(RequiresRole)
  check({ method }: JoinPoint): void {
    const { role } = method.findAnnotation(RequiresRole)!;
    if (!currentUser.get()?.roles.includes(role)) throw new Error(`only a ${role} may do that`);
  }
}
