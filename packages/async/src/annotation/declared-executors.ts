import {
  type BeanRegistration,
  Duration,
  type Environment,
  type ImportMetadata,
  type ImportSelector,
} from '@espalier/core';
import {
  PooledTaskExecutor,
  type PooledTaskExecutorOptions,
  type RejectionPolicy,
} from '../executors/pooled-task-executor.js';
import { invalidOption } from '../options.js';

const PREFIX = 'task.executors';
const SETTINGS = [
  'pool-size',
  'core-pool-size',
  'max-pool-size',
  'queue-capacity',
  'keep-alive',
  'keep-alive-ms',
  'rejection-policy',
  'name-prefix',
];

/** The name of an executor, and then one of the settings in any spelling. In `A_MAX_POOL_SIZE` the name is `A`. */
const KEY = new RegExp(`^(.+?)[._](?:${SETTINGS.join('|').replaceAll('-', '[-_]?')})$`, 'i');

/** Registers a `PooledTaskExecutor` for each name under `task.executors`. */
export class DeclaredExecutors implements ImportSelector {
  selectImports(_metadata: ImportMetadata, environment: Environment): BeanRegistration[] {
    return namesIn(environment).map((name) => ({
      name,
      provides: PooledTaskExecutor,
      useFactory: () => new PooledTaskExecutor(optionsOf(`${PREFIX}.${name}`, environment)),
    }));
  }
}

/** An environment variable adds to the executor that a file spells otherwise, or else declares one in camel case. */
function namesIn(environment: Environment): string[] {
  const names = new Map<string, string>();
  for (const key of environment.keysUnder(PREFIX)) {
    const name = KEY.exec(key)?.[1];
    if (!name) throw invalidOption(`${PREFIX}.${key} is no setting of an executor. They are ${SETTINGS.join(', ')}.`);
    const identity = name.replace(/[-_.]/g, '').toLowerCase();
    const camelCase = name.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
    if (key !== key.toUpperCase()) names.set(identity, name);
    else if (!names.has(identity)) names.set(identity, camelCase);
  }
  return [...names.values()];
}

function optionsOf(prefix: string, environment: Environment): PooledTaskExecutorOptions {
  const range = environment.get(`${prefix}.pool-size`, {
    description: 'a size such as 8, or a range such as 7-42',
    convert: poolSizes,
  });
  return {
    corePoolSize: environment.get(`${prefix}.core-pool-size`, Number) ?? range?.corePoolSize,
    maxPoolSize: environment.get(`${prefix}.max-pool-size`, Number) ?? range?.maxPoolSize,
    queueCapacity: environment.get(`${prefix}.queue-capacity`, Number),
    keepAliveMs:
      environment.get(`${prefix}.keep-alive-ms`, Number) ?? environment.get(`${prefix}.keep-alive`, Duration),
    rejectionPolicy: environment.get(`${prefix}.rejection-policy`)?.toLowerCase().replace('_', '-') as
      RejectionPolicy | undefined,
    namePrefix: environment.get(`${prefix}.name-prefix`),
  };
}

function poolSizes(text: string): PooledTaskExecutorOptions {
  const [, core, max = core] = /^\s*(\d+)\s*(?:-\s*(\d+)\s*)?$/.exec(text) ?? [];
  if (!(Number(core) <= Number(max))) throw new Error('it must be one number, or two with the smaller first');
  return { corePoolSize: Number(core), maxPoolSize: Number(max) };
}
