/** Lower is further out. So the audit trail has the refused calls too, and a forbidden call uses up no allowance. */
export const AdviceOrder = { audited: 10, requiresRole: 20, rateLimited: 30 } as const;
