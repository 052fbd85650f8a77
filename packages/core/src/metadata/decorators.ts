import type { BeanFactory } from '../context/bean-factory.js';
import type { BeanDefinition } from '../definitions/bean-definition.js';
import type { Converted, ValueType } from '../environment/conversion.js';
import type { StandardSchema } from '../environment/standard-schema.js';
import { isObject } from '../objects.js';
import { annotation, type AnnotationKey, type AnnotationSettings, type Decorator, misuse } from './annotation.js';
import type { BeanOptions, Fits, Provided } from './bean-options.js';
import { type Argument, type Dependency, value } from './dependencies.js';
import type { Class, Key } from './keys.js';

/** Stands for a `deps` list that was left out. */
type Undeclared = readonly (Dependency & { undeclared: true })[];

/** The signature of `@Component` and its kin, which checks `deps` and `provides` against the class. */
export interface ComponentAnnotation extends AnnotationKey<BeanOptions> {
  <const D extends readonly Dependency[] = Undeclared, const K extends Key | readonly Key[] = []>(
    options?: BeanOptions<D> & { provides?: K },
  ): ComponentDecorator<D, K>;
}

/** Goes on a class that takes the dependencies `D` and provides `K`. */
export interface ComponentDecorator<D extends readonly Dependency[], K> {
  <C extends Class<Provided<K>>>(type: C & Fits<D, ParametersOf<C>>, context?: unknown): void;
}

type ParametersOf<C> = C extends abstract new (...args: infer P) => unknown ? P : never;

type Factory<K> = (...args: never[]) => Provided<K> | PromiseLike<Provided<K>>;

/** The signature of `@Bean`, which checks `deps` and `provides` against the method. */
export interface BeanAnnotation extends AnnotationKey<BeanOptions> {
  <const D extends readonly Dependency[] = Undeclared, const K extends Key | readonly Key[] = []>(
    options?: BeanOptions<D, Provided<K>> & { provides?: K },
  ): BeanDecorator<D, K>;
}

/** Goes on a method that takes the dependencies `D` and makes what provides `K`. */
export interface BeanDecorator<D extends readonly Dependency[], K> {
  <M extends Factory<K>>(method: M & Fits<D, Parameters<M>>, context: ClassMethodDecoratorContext): void;
  <M extends Factory<K>>(
    target: object,
    member: string | symbol,
    descriptor: TypedPropertyDescriptor<M> & Fits<D, Parameters<M>>,
  ): void;
}

/** What a key gives. The prototype of a generic class fits any type arguments, which a key cannot carry. */
type Given<D> = D extends { readonly prototype: infer T } ? T : Argument<D>;

/** `unknown` if a `T` can be put into a `Place`, or is not known. Otherwise a type that the compiler then prints. */
type Holds<Place, T> = unknown extends T
  ? unknown
  : [T] extends [Place]
    ? unknown
    : { 'what is injected does not fit': { injected: T; declared: Place } };

/** A field keeps its default when an optional dependency is absent, so it need not take `undefined`. */
type FieldHolds<Place, T> = Holds<Place, Exclude<T, undefined>>;

/** A legacy decorator cannot see the type of a private or protected member, which then takes anything. */
type MemberOf<Target, Name> = Name extends keyof Target ? Target[Name] : unknown;

type ParameterOf<F, Index extends number> = F extends
  (abstract new (...args: infer P) => unknown) | ((...args: infer P) => unknown)
  ? number extends Index
    ? unknown
    : P[Index]
  : unknown;

/** Goes on a field or parameter that can hold a `T`. Under legacy decorators, it must hold a `Legacy` instead. */
export interface InjectionDecorator<T, Legacy = T> {
  <Place>(
    target: unknown,
    context: {
      readonly kind: 'field' | 'accessor' | 'setter';
      readonly access: { set(object: never, value: Place): void };
    } & NoInfer<FieldHolds<Place, T>>,
  ): void;
  <Target extends object, Name extends string | symbol | undefined, Index extends number>(
    target: Target &
      NoInfer<Holds<ParameterOf<Name extends undefined ? Target : MemberOf<Target, Name>, Index>, Legacy>>,
    member: Name,
    index: Index,
  ): void;
  <Target extends object, Name extends string | symbol>(
    target: Target & NoInfer<FieldHolds<MemberOf<Target, Name>, Legacy>>,
    member: Name,
    descriptor?: PropertyDescriptor & object,
  ): void;
}

/** The signature of `@Autowired`, which checks the dependency against the field or parameter. */
export interface AutowiredAnnotation extends AnnotationKey<{ dependency: Dependency | undefined; inferred: boolean }> {
  <const D extends Dependency = never>(dependency?: D): InjectionDecorator<Given<D>>;
}

/** The signature of `@Value`, which checks the type against the field or parameter. */
export interface ValueAnnotation extends AnnotationKey<{ template: string; type: ValueType | undefined }> {
  /** Only legacy decorators have an emitted type to convert to. */
  (template: string): InjectionDecorator<string, unknown>;
  <V extends ValueType>(template: string, type: V | undefined): InjectionDecorator<Converted<V>>;
}

/** The parameters are compared apart from the method, whose own would also be let through if they were narrower. */
type Hears<M, Event> = unknown extends Event
  ? unknown
  : M extends (...args: infer P) => unknown
    ? ((...args: P) => void) extends (event: Event) => void
      ? unknown
      : { 'the event does not fit the parameters': { event: Event; parameters: P } }
    : unknown;

/** Goes on a method that can be called with an `Event`. */
export interface ListenerDecorator<Event> {
  <M>(method: M & Hears<M, Event>, context: ClassMethodDecoratorContext): void;
  <M>(target: object, member: string | symbol, descriptor: TypedPropertyDescriptor<M> & Hears<M, Event>): void;
}

/** An `@EventListener` method of one bean. */
export interface ListenerMethod {
  readonly beanFactory: BeanFactory;
  readonly definition: Readonly<BeanDefinition>;
  readonly name: string | symbol;
  /** Fetches the bean and calls the method. */
  call(event: object): unknown;
}

/** The options of `@EventListener`. */
export interface EventListenerOptions {
  /** Lower is called first. */
  order?: number | undefined;
  /** For an annotation that decides when its method is called. Startup asks it for what is to take the events instead. */
  intercept?: ((method: ListenerMethod) => (event: object) => unknown) | undefined;
}

/** The signature of `@EventListener`, which checks the class of the event against the method. */
export interface EventListenerAnnotation extends AnnotationKey<
  EventListenerOptions & { event: Class | undefined; order: number | undefined }
> {
  <C extends Class = Class>(event?: C, options?: EventListenerOptions): ListenerDecorator<Given<C>>;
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
export const Autowired: AutowiredAnnotation = builtIn('Autowired', {
  targets: ['field', 'parameter'],
  // Tells `@Autowired()` from `@Autowired(Missing)`, where an import cycle left the class undefined.
  options: (...given: [dependency?: Dependency]) => ({ dependency: given[0], inferred: given.length === 0 }),
});

/** Injects a template such as `${db.port:5432}`. The type defaults to the emitted one, or else to `String`. */
export const Value: ValueAnnotation = builtIn('Value', {
  targets: ['field', 'parameter'],
  options: (template: string, type?: ValueType) => ({ template, type }),
  carries: ({ template, type }) => [Autowired(value(template, type))],
});

/** Fills the fields of a bean from the properties under a prefix, and checks them against a schema if given one. */
export const ConfigurationProperties = builtIn('ConfigurationProperties', {
  targets: ['class'],
  options: (
    prefix: string | { prefix: string; schema?: StandardSchema | undefined },
    options?: { schema?: StandardSchema | undefined },
  ) => {
    if (typeof prefix === 'function') throw misuse("@ConfigurationProperties needs a prefix, such as ('mail').");
    return typeof prefix === 'string' ? { ...options, prefix, schema: options?.schema } : prefix;
  },
  knownOptions: ['prefix', 'schema'],
});

/** Runs a method once the bean is injected. It may be async. */
export const PostConstruct = builtIn<object, []>('PostConstruct', { targets: ['method'], knownOptions: [] });

/** Runs a method before the bean is dropped. It may be async. */
export const PreDestroy = builtIn<object, []>('PreDestroy', { targets: ['method'], knownOptions: [] });

/** Calls a method with each published event of a class. The class defaults to the emitted type of its parameter. */
export const EventListener: EventListenerAnnotation = builtIn('EventListener', {
  targets: ['method'],
  options: (event?: Class, options?: EventListenerOptions) => ({ ...options, event, order: options?.order }),
  knownOptions: ['event', 'order', 'intercept'],
});
