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
};

/** `declared` are the annotations of the class itself, for a caller that has them already. */
export function traitsOf(type: Class | undefined, declared?: readonly AnnotationUse[]): Traits {
  for (let owner = type; owner; owner = superclassOf(owner), declared = undefined) {
    if ((declared ?? declaredAnnotations(owner)).some(isTrait)) return readTraits(type!);
  }
  return NO_TRAITS;
}

function isTrait({ annotation: { id, enabledBy }, member }: AnnotationUse): boolean {
  return member !== undefined || enabledBy !== undefined || id === Import.id || id === ConfigurationProperties.id;
}

function readTraits(type: Class): Traits {
  // A wrapper may have the class whose annotations it shares as its superclass too.
  const distinct = new Set<AnnotationUse>();
  for (let owner: Class | undefined = type; owner; owner = superclassOf(owner)) {
    for (const use of declaredAnnotations(owner)) distinct.add(use);
  }
  const uses = [...distinct];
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
  };
}
