import { ApplicationContext, type ApplicationContextOptions, type Class, WiringError } from '@espalier/core';
import { failureOf } from '../../../../test/support/index.js';

export function start(...classes: Class[]): Promise<ApplicationContext> {
  return ApplicationContext.start(classes);
}

export async function refreshed(context: ApplicationContext): Promise<ApplicationContext> {
  await context.refresh();
  return context;
}

/** The `WiringError` that starting these classes must end in. */
export async function wiringErrorOf(classes: Class[], options?: ApplicationContextOptions): Promise<WiringError> {
  const error = await failureOf<WiringError>(ApplicationContext.start(classes, options));
  expect(error).toBeInstanceOf(WiringError);
  return error;
}
