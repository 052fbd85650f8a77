import { type Class, classOf, isClass } from '../metadata/keys.js';

/** Nest's `instrument` option. */
export interface Instrument {
  instanceDecorator: (instance: unknown) => unknown;
}

/** Nest's `DynamicModule`, as far as `NestFactory` needs to know. */
export interface NestModule {
  module: new () => object;
}

export type NestToken = Class | string;

export type NestProvider = { provide: NestToken | symbol } & (
  { useValue: unknown } | { useExisting: NestToken } | { useFactory: () => unknown; scope: number }
);

/** The values of Nest's enum. */
export const NestScope = { DEFAULT: 0, TRANSIENT: 1, REQUEST: 2 } as const;

/** Nest's record of a provider, as its `DiscoveryService` gives it. */
export interface InstanceWrapper {
  readonly name?: unknown;
  readonly scope?: number;
  readonly metatype?: unknown;
  /** Set unless `metatype` is a class to construct. */
  readonly inject?: unknown;
  readonly instance?: unknown;
  readonly forwardRef?: boolean;
  getInstanceByContextId(...ids: unknown[]): InstanceHost;
}

/** The place of one object of a provider, such as that of one request. */
export interface InstanceHost {
  instance: unknown;
  readonly isResolved?: boolean;
}

/** What Nest calls a provider's factory on. */
export interface FactoryWrapper {
  readonly host?: {
    readonly container?: { getModules(): ModulesContainer; readonly contextOptions?: { instrument?: unknown } };
  };
}

export const COLLECTIONS = ['providers', 'controllers', 'injectables', 'middlewares'] as const;

type Module = Record<(typeof COLLECTIONS)[number], Map<unknown, InstanceWrapper>> & { readonly metatype: unknown };

export type ModulesContainer = ReadonlyMap<string, Module>;

/** What Nest provides to every application. A wide pointcut is not meant for these. */
export const NEST_OWN_CLASSES: ReadonlySet<string> = new Set([
  'ApplicationConfig',
  'ExternalContextCreator',
  'HttpAdapterHost',
  'InternalCoreModule',
  'LazyModuleLoader',
  'ModulesContainer',
  'ModuleRef',
  'Reflector',
  'SerializedGraph',
]);

export function isModulesContainer(instance: object): instance is ModulesContainer {
  return classOf(instance)?.name === 'ModulesContainer' && 'applicationId' in instance;
}

export function wrappersIn(modules: ModulesContainer | undefined, leftOut?: unknown): InstanceWrapper[] {
  return [...(modules?.values() ?? [])]
    .filter(({ metatype }) => metatype !== leftOut)
    .flatMap((module) => COLLECTIONS.flatMap((kind) => [...module[kind].values()]));
}

/** The workers of @nestjs/bullmq that have been started. */
export function workersIn(modules: ModulesContainer | undefined): { pause(): Promise<void> }[] {
  return wrappersIn(modules).flatMap(({ metatype, instance }) => {
    if (!isClass(metatype) || !Reflect.hasMetadata('bullmq:processor_metadata', metatype)) return [];
    try {
      return (instance as { worker?: { pause(): Promise<void> } }).worker ?? [];
    } catch {
      return [];
    }
  });
}

/** A proxy that stands for an object of the current request may throw at any look outside one. */
export function visibleClassOf(instance: unknown): Class | undefined {
  try {
    return classOf(instance);
  } catch {
    return undefined;
  }
}
