import type { Environment } from '../environment/environment.js';
import type { AnnotationKey } from '../metadata/annotation.js';
import type { BeanOptions, Fits, Hook, Provided, ScopeName } from '../metadata/bean-options.js';
import type { Dependency, InjectedAll } from '../metadata/dependencies.js';
import type { Class, Key } from '../metadata/keys.js';

/** How the container gets the object. */
export type BeanSource =
  | { readonly kind: 'class'; readonly type: Class }
  | { readonly kind: 'factory'; readonly factory: (...args: never[]) => unknown }
  | { readonly kind: 'value'; readonly value: unknown }
  /** A `@Bean` method. A static one has no `owner`. */
  | {
      readonly kind: 'method';
      readonly declaringClass: Class;
      readonly member: string | symbol;
      readonly owner: BeanDefinition | undefined;
    };

/** The recipe for a bean. A `BeanFactoryPostProcessor` may change it; after that it is only to be read. */
export interface BeanDefinition {
  /** Unique in its context. Where default names collide, the later ones end in `#2`, `#3` and so on. */
  readonly name: string;
  source: BeanSource;
  /** The class of the bean, as far as it is known before creation. */
  type: Class | undefined;
  aliases: readonly string[];
  provides: readonly Key[];
  /** Has `undefined` for a parameter whose type is unknown. */
  deps: readonly (Dependency | undefined)[];
  scope: ScopeName;
  scopedProxy: boolean;
  injectableInto: readonly ScopeName[];
  lazy: boolean;
  primary: boolean;
  fallback: boolean;
  qualifier: string | undefined;
  order: number | undefined;
  dependsOn: readonly (Key | string)[];
  init: Hook<never> | undefined;
  destroy: Hook<never> | false | undefined;
  role: 'application' | 'infrastructure';
  /** The `@Import` that registered it, if one did. */
  importedBy: ImportMetadata | undefined;
}

/** A bean for `registerBean` or `overrides`: one of `useClass`, `useFactory` and `useValue`, with its options. */
export type BeanRegistration = BeanOptions &
  ({ useClass: Class } | { useFactory: (...args: never[]) => unknown } | { useValue: unknown });

type Checked<D extends readonly Dependency[], K, T> = BeanOptions<D, T> & { provides?: K };

/** A function with too few parameters is assignable, so a dependency that it would drop needs a check of its own. */
type TakesAll<D extends readonly unknown[], F> = F extends (...args: infer P) => unknown ? Fits<D, P> : unknown;

/** The signature of `registerBean`, which checks `deps` and `provides` against what is registered. */
export interface RegisterBean<Result> {
  <
    T extends Provided<K>,
    const D extends readonly Dependency[] = [],
    const K extends Key | readonly Key[] = [],
    P extends unknown[] = [],
    F = unknown,
  >(
    registration: Checked<D, K, NoInfer<T>> &
      (
        | { useFactory: ((...args: InjectedAll<D>) => T | PromiseLike<T>) & F & NoInfer<TakesAll<D, F>> }
        | { useValue: T }
        | ({ useClass: new (...args: P) => T } & ({ deps?: undefined } | Fits<D, P>))
      ),
  ): Result;
}

/** The class whose `@Import` is being followed. */
export interface ImportMetadata {
  readonly importingClass: Class;
  /** The options of an annotation on that class, such as those of an `@EnableSomething`. */
  findAnnotation<Options>(annotation: AnnotationKey<Options>): Options | undefined;
}

/** A class in `@Import` that chooses what to register. It is made with no arguments, and is not a bean. */
export interface ImportSelector {
  selectImports(metadata: ImportMetadata, environment: Environment): readonly (Class | BeanRegistration)[];
}

/** An imported bean that is told, before it is initialised, who imported it. */
export interface ImportAware {
  setImportMetadata(metadata: ImportMetadata): void;
}
