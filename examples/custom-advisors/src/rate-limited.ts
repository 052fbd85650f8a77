import { defineAdvice } from '@espalier/aop';
import { z } from 'zod';
import { AdviceOrder } from './advice-order.js';

/** Refuses a call if the method has had so many in the last minute. */
export const RateLimited = defineAdvice('RateLimited', {
  options: z.object({ perMinute: z.coerce.number().int().min(1) }),
  order: AdviceOrder.rateLimited,
  prepare({ options: { perMinute } }) {
    let recent: number[] = [];
    return (call) => {
      const now = performance.now();
      recent = recent.filter((time) => now - time < 60_000);
      if (recent.length >= perMinute) throw new Error(`only ${perMinute} calls a minute`);
      recent.push(now);
      return call.proceed();
    };
  },
});
