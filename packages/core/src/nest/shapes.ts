import { type Class, classOf } from '../metadata/keys.js';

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
  readonly metatype?: unknown;
  /** Set unless `metatype` is a class to construct. */
  readonly inject?: unknown;
  readonly instance?: unknown;
  readonly forwardRef?: boolean;
}

const COLLECTIONS = ['providers', 'controllers', 'injectables', 'middlewares'] as const;

export type ModulesContainer = ReadonlyMap<string, Record<(typeof COLLECTIONS)[number], Map<unknown, InstanceWrapper>>>;

/** What Nest provides to every application. A wide pointcut is not meant for these. */
export const NEST_OWN_CLASSES: ReadonlySet<string> = new Set([
  'ExternalContextCreator',
  'HttpAdapterHost',
  'InternalCoreModule',
  'LazyModuleLoader',
  'ModulesContainer',
  'Reflector',
  'SerializedGraph',
]);

export function isModulesContainer(instance: object): instance is ModulesContainer {
  return classOf(instance)?.name === 'ModulesContainer' && 'applicationId' in instance;
}

export function wrappersIn(modules: ModulesContainer | undefined): InstanceWrapper[] {
  return [...(modules?.values() ?? [])].flatMap((module) => COLLECTIONS.flatMap((kind) => [...module[kind].values()]));
}
