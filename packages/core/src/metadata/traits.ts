import { NONE } from '../objects.js';
import { type AnnotationKey, findAnnotation, isUseOf } from './annotation.js';
import {
  Autowired,
  Bean,
  ConfigurationProperties,
  EventListener,
  Import,
  PostConstruct,
  PreDestroy,
} from './decorators.js';
import { type Class, superclassOf } from './keys.js';
import { annotatedMembers, type Member } from './members.js';
import { annotations, type AnnotationType, type AnnotationUse, declaredAnnotations } from './store.js';

type OptionsOf<Annotation> = Annotation extends AnnotationKey<infer Options> ? Options : never;
type MembersWith<Annotation> = readonly Member<OptionsOf<Annotation>>[];

/** What the annotations of a class and of its superclasses ask of the container, beyond registering it. */
export interface Traits {
  readonly imports: readonly Class[];
  readonly beanMethods: MembersWith<typeof Bean>;
  readonly fields: MembersWith<typeof Autowired>;
  readonly properties: OptionsOf<typeof ConfigurationProperties> | undefined;
  readonly initMethods: readonly Member[];
  readonly destroyMethods: readonly Member[];
  readonly listeners: MembersWith<typeof EventListener>;
  /** The annotations that do nothing until a post-processor handles them. */
  readonly toEnable: readonly AnnotationType[];
  /** Those that bring their own classes, and must be in effect. */
  readonly required: readonly AnnotationType[];
  /** The annotations that were given an option which they do not know, each with the class that declares it. */
  readonly withUnknownOptions: readonly (readonly [AnnotationUse, Class])[];
}

/** Those of most classes. */
export const NO_TRAITS: Traits = {
  imports: NONE,
  beanMethods: NONE,
  fields: NONE,
  properties: undefined,
  initMethods: NONE,
  destroyMethods: NONE,
  listeners: NONE,
  toEnable: NONE,
  required: NONE,
  withUnknownOptions: NONE,
};

/** `declared` are the annotations of the class itself, for a caller that has them already. */
export function traitsOf(type: Class | undefined, declared?: readonly AnnotationUse[]): Traits {
  for (let owner = type; owner; owner = superclassOf(owner), declared = undefined) {
    if ((declared ?? declaredAnnotations(owner)).some(isTrait)) return currentTraits(type!);
  }
  return NO_TRAITS;
}

function isTrait({ annotation: { id, enabledBy, imports }, member, unknownOptions }: AnnotationUse): boolean {
  if (member !== undefined || enabledBy !== undefined || imports !== undefined || unknownOptions !== undefined)
    return true;
  return id === Import.id || id === ConfigurationProperties.id;
}

/** By class, for as long as no annotation is applied anywhere. Each context of a test suite asks again. */
const known = new WeakMap<Class, { readonly revision: number; readonly traits: Traits }>();

function currentTraits(type: Class): Traits {
  const last = known.get(type);
  if (last?.revision === annotations.revision) return last.traits;
  const traits = readTraits(type);
  known.set(type, { revision: annotations.revision, traits });
  return traits;
}

function readTraits(type: Class): Traits {
  const uses = new Set<AnnotationUse>();
  const ids = new Set<symbol>();
  const imports: Class[] = [];
  const toEnable: AnnotationType[] = [];
  const required: AnnotationType[] = [];
  const withUnknownOptions: [AnnotationUse, Class][] = [];
  for (let owner: Class | undefined = type; owner; owner = superclassOf(owner)) {
    for (const use of declaredAnnotations(owner)) {
      // A wrapper may have the class whose annotations it shares as its superclass too.
      if (uses.has(use)) continue;
      uses.add(use);
      const { annotation } = use;
      if (use.unknownOptions) withUnknownOptions.push([use, owner]);
      if (isUseOf(Import, use)) imports.push(...use.options.classes);
      if (ids.has(annotation.id)) continue;
      ids.add(annotation.id);
      if (annotation.imports) required.push(annotation);
      else if (annotation.enabledBy) toEnable.push(annotation);
    }
  }
  const membersWith = <Options>(annotation: AnnotationKey<Options>) =>
    ids.has(annotation.id) ? annotatedMembers(annotation, type) : NONE;
  return {
    imports,
    beanMethods: membersWith(Bean),
    fields: membersWith(Autowired),
    properties: ids.has(ConfigurationProperties.id) ? findAnnotation(ConfigurationProperties, type) : undefined,
    initMethods: membersWith(PostConstruct),
    destroyMethods: membersWith(PreDestroy),
    listeners: membersWith(EventListener),
    toEnable,
    required,
    withUnknownOptions,
  };
}
