import { type Annotation, annotation, type Class, type Environment, Import, type ImportSelector } from '@espalier/core';
import { sharedValue } from '../copies.js';
import { Scheduler } from './scheduler.js';

/** For each context, the class of the copy of this package that came first. Two would run everything twice. */
const schedulers = sharedValue('schedulers.v1', new WeakMap<Environment, Class>());

class SchedulerSelector implements ImportSelector {
  selectImports(_: unknown, environment: Environment): Class[] {
    if (!schedulers.has(environment)) schedulers.set(environment, Scheduler);
    return [schedulers.get(environment)!];
  }
}

/** On a registered class, puts `@Scheduled` into effect for the whole context. */
export const EnableScheduling: Annotation<Record<string, never>> = annotation('EnableScheduling', {
  id: 'espalier.EnableScheduling',
  targets: ['class'],
  knownOptions: [],
  carries: [Import(SchedulerSelector)],
});
