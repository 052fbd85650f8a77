import type { ValueType } from '../environment/conversion.js';
import type { StandardSchema } from '../environment/standard-schema.js';
import { isObject } from '../objects.js';
import { annotation, type AnnotationKey, type AnnotationSettings, type Decorator, misuse } from './annotation.js';
import type { BeanOptions, Fits, Provided, Undeclared } from './bean-options.js';
import { type Dependency, value } from './dependencies.js';
import type { Class, Key } from './keys.js';

/** The signature of `@Component` and its kin, which checks `deps` and `provides` against the class. */
export interface ComponentAnnotation extends AnnotationKey<BeanOptions> {
  <const D extends readonly Dependency[] = Undeclared, const K extends Key | readonly Key[] = []>(
    options?: BeanOptions<D> & { provides?: K },
  ): <C extends Class<Provided<K>>>(type: C & Fits<D, ParametersOf<C>>, context?: unknown) => void;
}

type ParametersOf<C> = C extends abstract new (...args: infer P) => unknown ? P : never;

type Factory<K> = (...args: never[]) => Provided<K> | PromiseLike<Provided<K>>;

interface BeanAnnotation extends AnnotationKey<BeanOptions> {
  <const D extends readonly Dependency[] = Undeclared, const K extends Key | readonly Key[] = []>(
    options?: BeanOptions<D, Provided<K>> & { provides?: K },
  ): {
    <M extends Factory<K>>(method: M & Fits<D, Parameters<M>>, context: ClassMethodDecoratorContext): void;
    <M extends Factory<K>>(
      target: object,
      member: string | symbol,
      descriptor: TypedPropertyDescriptor<M> & Fits<D, Parameters<M>>,
    ): void;
  };
}

function builtIn<Options, Args extends unknown[] = [options?: Options]>(
  name: string,
  settings: AnnotationSettings<Options, Args>,
): AnnotationKey<Options> & ((...args: Args) => Decorator) {
  return annotation(name, { options: undefined, ...settings, id: `espalier.${name}` });
}

function beanOptions(name: string) {
  return (options: BeanOptions = {}): BeanOptions => {
    if (typeof options === 'function') throw misuse(`@${name} needs brackets: write @${name}().`);
    if (Array.isArray(options)) throw misuse(`@${name} takes options, such as { deps: […] }, and not a list.`);
    if (!isObject(options)) throw misuse(`@${name} takes options, such as { name: '${String(options)}' }.`);
    return options;
  };
}

function stereotype(name: string): ComponentAnnotation {
  return builtIn(name, { targets: ['class'], options: beanOptions(name), carries: (options) => [Component(options)] });
}

/** Describes a class as a bean. */
export const Component: ComponentAnnotation = builtIn('Component', {
  targets: ['class'],
  options: beanOptions('Component'),
});

/** A component that holds business logic. */
export const Service = stereotype('Service');

/** A component that reaches a data store. Exception translation applies to it. */
export const Repository = stereotype('Repository');

/** A component whose `@Bean` methods define further beans. */
export const Configuration = stereotype('Configuration');

/** Makes a method the factory of a bean. It may be async. */
export const Bean: BeanAnnotation = builtIn('Bean', { targets: ['method'], options: beanOptions('Bean') });

/** Registers other classes along with this one. An `ImportSelector` among them chooses what to register. */
export const Import = builtIn('Import', { targets: ['class'], options: (...classes: Class[]) => ({ classes }) });

/** Injects a field or, under legacy decorators, a parameter. The dependency defaults to the emitted type. */
export const Autowired = builtIn('Autowired', {
  targets: ['field', 'parameter'],
  // Tells `@Autowired()` from `@Autowired(Missing)`, where an import cycle left the class undefined.
  options: (...given: [dependency?: Dependency]) => ({ dependency: given[0], inferred: given.length === 0 }),
});

/** Injects a template such as `${db.port:5432}`. The type defaults to the emitted one, or else to `String`. */
export const Value = builtIn('Value', {
  targets: ['field', 'parameter'],
  options: (template: string, type?: ValueType) => ({ template, type }),
  carries: ({ template, type }) => [Autowired(value(template, type))],
});

/** Fills the fields of a bean from the properties under a prefix, and checks them against a schema if given one. */
export const ConfigurationProperties = builtIn('ConfigurationProperties', {
  targets: ['class'],
  options: (prefix: string | { prefix: string; schema?: StandardSchema }, options?: { schema?: StandardSchema }) => {
    if (typeof prefix === 'function') throw misuse("@ConfigurationProperties needs a prefix, such as ('mail').");
    return typeof prefix === 'string' ? { prefix, schema: options?.schema } : prefix;
  },
});

/** Runs a method once the bean is injected. It may be async. */
export const PostConstruct = builtIn<object, []>('PostConstruct', { targets: ['method'] });

/** Runs a method before the bean is dropped. It may be async. */
export const PreDestroy = builtIn<object, []>('PreDestroy', { targets: ['method'] });

/** Calls a method with each published event of a class. The class defaults to the emitted type of its parameter. */
export const EventListener = builtIn('EventListener', {
  targets: ['method'],
  options: (event?: Class, options?: { order?: number }) => ({ event, order: options?.order }),
});
