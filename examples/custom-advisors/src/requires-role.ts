import { defineAdvice } from '@espalier/aop';
import { z } from 'zod';
import { AdviceOrder } from './advice-order.js';
import { currentUser } from './user.js';

/** Refuses a call unless the current user has the role. There is nothing to register, so it cannot be forgotten. */
export const RequiresRole = defineAdvice('RequiresRole', {
  options: z.object({ role: z.enum(['teller', 'manager']) }),
  order: AdviceOrder.requiresRole,
  prepare({ options: { role } }) {
    return (call) => {
      if (!currentUser.get()?.roles.includes(role)) throw new Error(`only a ${role} may do that`);
      return call.proceed();
    };
  },
});
