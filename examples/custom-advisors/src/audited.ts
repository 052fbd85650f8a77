// An aspect, which @EnableAspects applies. It needs no annotation of its own, since its pointcut chooses the methods.
import { Around, Aspect, type MethodInvocation, proceedAndObserve } from '@espalier/aop';
import { AdviceOrder } from './advice-order.js';
import { currentUser } from './user.js';

/** Records who called the bank, and what came of it. */
@Aspect({ order: AdviceOrder.audited })
export class AuditTrail {
  readonly entries: string[] = [];

  @Around('within(Bank)')
  record(call: MethodInvocation): unknown {
    const subject = `${currentUser.get()?.name ?? 'nobody'}: ${call.method.toString()}(${call.args.join(', ')})`;
    return proceedAndObserve(call, {
      afterReturning: (_, result) => void this.entries.push(`${subject} gave ${String(result)}`),
      afterThrowing: (_, error) => void this.entries.push(`${subject} failed with ${String(error)}`),
    });
  }
}
