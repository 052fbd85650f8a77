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
import { type AnnotationType, type AnnotationUse, declaredAnnotations } from './store.js';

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
  withUnknownOptions: NONE,
};

/** `declared` are the annotations of the class itself, for a caller that has them already. */
export function traitsOf(type: Class | undefined, declared?: readonly AnnotationUse[]): Traits {
  for (let owner = type; owner; owner = superclassOf(owner), declared = undefined) {
    if ((declared ?? declaredAnnotations(owner)).some(isTrait)) return readTraits(type!);
  }
  return NO_TRAITS;
}

function isTrait({ annotation: { id, enabledBy }, member, unknownOptions }: AnnotationUse): boolean {
  if (member !== undefined || enabledBy !== undefined || unknownOptions !== undefined) return true;
  return id === Import.id || id === ConfigurationProperties.id;
}

function readTraits(type: Class): Traits {
  // A wrapper may have the class whose annotations it shares as its superclass too.
  const distinct = new Map<AnnotationUse, Class>();
  for (let owner: Class | undefined = type; owner; owner = superclassOf(owner)) {
    for (const use of declaredAnnotations(owner)) distinct.set(use, owner);
  }
  const uses = [...distinct.keys()];
  const ids = new Set(uses.map((use) => use.annotation.id));
  const membersWith = <Options>(annotation: AnnotationKey<Options>) =>
    ids.has(annotation.id) ? annotatedMembers(annotation, type) : NONE;
  return {
    imports: uses.flatMap<Class>((use) => (isUseOf(Import, use) ? use.options.classes : NONE)),
    beanMethods: membersWith(Bean),
    fields: membersWith(Autowired),
    properties: findAnnotation(ConfigurationProperties, type),
    initMethods: membersWith(PostConstruct),
    destroyMethods: membersWith(PreDestroy),
    listeners: membersWith(EventListener),
    toEnable: [...new Set(uses.map((use) => use.annotation))].filter((annotation) => annotation.enabledBy),
    withUnknownOptions: uses.filter((use) => use.unknownOptions).map((use) => [use, distinct.get(use)!]),
  };
}
