import { types } from 'node:util';
import type { BeanDefinition } from '../definitions/bean-definition.js';
import { EspalierError } from '../errors.js';
import type { Warnings } from '../warnings.js';
import type { AnnotationKey } from '../metadata/annotation.js';
import { builtInToken, classOf } from '../metadata/keys.js';
import type { AnnotationType } from '../metadata/store.js';
import { isObject, isProxy, isThenable, sortByOrder } from '../objects.js';
import type { CALLBACKS } from './callbacks.js';

/** One piece of advice on one method, as `describe()` shows it. */
export interface AdviceDescription {
  readonly method: string;
  readonly advisor: string;
  /** Lower is further out. */
  readonly order: number;
  readonly executor?: string | undefined;
}

/** One schedule of one method, as `describe()` shows it. */
export interface ScheduleDescription {
  readonly method: string;
  /** As they are written, with their placeholders. */
  readonly options: Readonly<Record<string, unknown>>;
  /** In ISO 8601. There is none for a schedule that is off, is over or has not begun. */
  readonly nextRun: string | undefined;
}

/** A bean that sees every other bean as it is created, and may replace it. Returning `undefined` keeps the bean. */
export interface BeanPostProcessor {
  /** Used unless the bean definition has an `order`. Lower runs first. */
  readonly order?: number | undefined;
  /** The annotations that it puts into effect. See `enabledBy` of `annotation`. */
  readonly handles?: readonly AnnotationKey[] | undefined;
  /**
   * Whether it does anything to a bean. It is asked ahead of each method below, about the bean as it is then, and that
   * method is skipped if the answer is no. Startup warns about a bean that is made too early for a yes.
   */
  appliesTo?(bean: object, definition: BeanDefinition): boolean;
  /** Says that `appliesTo` goes by the class and the definition alone. It is then asked once for objects of one class. */
  readonly judgesByClass?: boolean | undefined;
  postProcessBeforeInitialization?(bean: unknown, beanName: string, definition: BeanDefinition): unknown;
  postProcessAfterInitialization?(bean: unknown, beanName: string, definition: BeanDefinition): unknown;
  /** For a bean in a cycle of fields, which others get before it is initialised. Wrap it here, and not again after. */
  getEarlyBeanReference?(bean: unknown, beanName: string, definition: BeanDefinition): unknown;
  /** Called once all post-processors are in place, before the other singletons are made. It may fail the startup. */
  beforeSingletonsInstantiated?(): void | Promise<void>;
  /** `bean` is the instance if there is one, and otherwise an empty object of its class. */
  describeAdvice?(bean: object, definition: BeanDefinition): readonly AdviceDescription[];
  /** The schedules on which it runs the methods of a bean. */
  describeSchedules?(definition: BeanDefinition): readonly ScheduleDescription[];
}

/** For `provides`, where a factory makes a post-processor and its class is not otherwise known. */
export const BeanPostProcessor = builtInToken<BeanPostProcessor>('BeanPostProcessor');

type Stage = (typeof CALLBACKS.processing)[number];

interface Entry {
  readonly processor: BeanPostProcessor;
  readonly definition: BeanDefinition;
}

/** What is known about all objects of one class under one definition. */
export interface Verdict {
  /** The post-processors that are not ruled out, each with whether it is sure to apply. */
  readonly candidates: ReadonlyMap<Entry, boolean>;
  readonly hasStageBefore: boolean;
}

/** An object, and what has taken its place so far. */
interface Subject {
  readonly raw: unknown;
  readonly bean: unknown;
}

/** The post-processors of a context, in order. */
export class PostProcessors {
  all: readonly BeanPostProcessor[] = [];
  /** Whether they have all finished preparing, after which what they apply to no longer changes. */
  areReady = false;
  #entries: Entry[] = [];
  /** The beans made so far, until the last post-processor is in place. */
  #early: [bean: unknown, definition: BeanDefinition][] | undefined = [];

  constructor(private readonly warnings: Warnings) {}

  add(processor: BeanPostProcessor, definition: BeanDefinition): void {
    for (const [bean, early] of this.#early ?? []) {
      if (early.role === 'infrastructure' || !isObject(bean) || !processor.appliesTo?.(bean, early)) continue;
      this.warnings.warn(
        'CREATED_TOO_EARLY',
        `${early.name} was created before the post-processor ${definition.name}, which would have applied to it.\n` +
          `   fix: where a post-processor needs ${early.name}, inject it with lazy() or provider()`,
      );
    }
    const entries = [...this.#entries, { processor, definition }];
    this.#entries = sortByOrder(entries, (entry) => entry.definition.order ?? entry.processor.order);
    this.all = this.#entries.map((entry) => entry.processor);
  }

  seal(): void {
    this.#early = undefined;
  }

  /** Gives nothing if none of them has anything to do. */
  judge(object: unknown, definition: BeanDefinition): Verdict | undefined {
    const hasClass = isObject(object) && !isProxy(object) && classOf(object) !== undefined;
    let candidates: Map<Entry, boolean> | undefined;
    let hasStageBefore = false;
    for (const entry of this.#entries) {
      const { processor } = entry;
      const isDecided = !processor.appliesTo || !isObject(object) || (hasClass && processor.judgesByClass === true);
      if (isDecided && !applies(processor, object, definition)) continue;
      (candidates ??= new Map()).set(entry, isDecided);
      hasStageBefore ||= processor.postProcessBeforeInitialization !== undefined;
    }
    return candidates || this.#early ? { candidates: candidates ?? new Map(), hasStageBefore } : undefined;
  }

  /** Throws unless the annotations that must be in effect on a bean will be. */
  requireHandled(required: readonly AnnotationType[], definition: BeanDefinition): void {
    for (const annotation of required) {
      const reason = this.#whyUnhandled(annotation, definition);
      if (!reason) continue;
      const message = `@${annotation.name} cannot work on ${definition.name}, because ${reason}`;
      throw new EspalierError('INVALID_ANNOTATION', message);
    }
  }

  #whyUnhandled({ id, enabledBy = 'its post-processor' }: AnnotationType, { role, source }: BeanDefinition) {
    if (source.kind === 'value') return 'it is a useValue bean.\n   fix: register it with useFactory';
    if (role === 'infrastructure') return 'it is infrastructure.\n   fix: move the method to another bean';
    if (this.all.some(({ handles }) => handles?.some((each) => each.id === id))) return undefined;
    if (this.#early) return 'a post-processor needs it first.\n   fix: inject it there with lazy() or provider()';
    return `startup could not see its class.\n   fix: add ${enabledBy} to a configuration class`;
  }

  before(subject: Subject, definition: BeanDefinition, verdict?: Verdict): unknown {
    return this.#apply('postProcessBeforeInitialization', subject, definition, verdict);
  }

  after(subject: Subject, definition: BeanDefinition, verdict?: Verdict): unknown {
    const bean = this.#apply('postProcessAfterInitialization', subject, definition, verdict);
    this.#early?.push([bean, definition]);
    return bean;
  }

  early(raw: unknown, definition: BeanDefinition): unknown {
    return this.#apply('getEarlyBeanReference', { raw, bean: raw }, definition, undefined);
  }

  /** The verdict is on the object itself. About a replacement, each is asked again. */
  #apply(stage: Stage, { raw, bean }: Subject, definition: BeanDefinition, verdict: Verdict | undefined): unknown {
    for (const entry of this.#entries) {
      const { processor } = entry;
      if (!processor[stage]) continue;
      const isSure = verdict && bean === raw ? verdict.candidates.get(entry) : false;
      if (isSure === undefined || !(isSure || applies(processor, bean, definition))) continue;
      const result = processor[stage](bean, definition.name, definition);
      if (result !== bean && types.isPromise(result) && !isThenable(bean)) {
        const message = `${entry.definition.name}.${stage}() returned a promise. It must be synchronous.`;
        throw new EspalierError('INVALID_POST_PROCESSOR', message);
      }
      bean = result ?? bean;
    }
    return bean;
  }
}

function applies(processor: BeanPostProcessor, bean: unknown, definition: BeanDefinition): boolean {
  return !processor.appliesTo || (isObject(bean) && processor.appliesTo(bean, definition));
}
