import type { SchemaResult, StandardSchema } from '@espalier/core';

export function isSchema(value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | undefined)?.['~standard']?.validate === 'function';
}

/** What a schema has refused, each with the keys that lead to it. */
export function issuesOf({ issues = [] }: SchemaResult<unknown>): { path: PropertyKey[]; message: string }[] {
  return issues.map(({ path = [], message }) => ({
    path: path.map((step) => (typeof step === 'object' ? step.key : step)),
    message,
  }));
}
