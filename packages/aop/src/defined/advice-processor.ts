import {
  type AnnotationKey,
  type BeanDefinition,
  type BeanFactory,
  Component,
  EspalierError,
  WiringError,
  type WiringProblem,
} from '@espalier/core';
import { warn } from '@espalier/core/toolkit';
import { ProxyingPostProcessor } from '../container/proxying-post-processor.js';
import { MethodFacts } from '../method-facts.js';
import { type AdviceMode, checkEnabling } from '../proxy/options.js';
import { isThenable } from '../thenables.js';
import { DefinedAdvisor, type Site } from './defined-advisor.js';
import { EnabledAdvice } from './settings.js';

/** Applies all the defined advice that a context has in one mode, so a bean is looked at once however much there is. */
abstract class AdviceProcessor extends ProxyingPostProcessor {
  readonly handles: AnnotationKey[] = [];
  readonly #advisors: DefinedAdvisor[] = [];
  /** The methods that wait for the dependencies of their advice, until the singletons exist. */
  #unprepared: Site[] | undefined = [];
  /** While startup goes through the definitions: the methods that it has met, to check them all for one report. */
  #unchecked: Site[] | undefined;

  constructor(private readonly mode: AdviceMode) {
    super({ mode });
  }

  protected get advisors(): readonly DefinedAdvisor[] {
    return this.#advisors;
  }

  override setBeanFactory(beanFactory: BeanFactory): void {
    super.setBeanFactory(beanFactory);
    const own = new Set(beanFactory.getBeanDefinitions());
    for (const enabled of beanFactory.getBeanDefinitions(EnabledAdvice).filter((each) => own.has(each))) {
      const { advice } = enabled.type as typeof EnabledAdvice;
      const options = enabled.importedBy?.findAnnotation(advice.enable) ?? {};
      checkEnabling(advice.enable.name, options, ['mode']);
      if ((options.mode ?? 'proxy') !== this.mode) continue;
      this.#advisors.push(new DefinedAdvisor(advice, enabled, beanFactory, (site) => this.#admit(site)));
      this.handles.push(...advice.annotations);
    }
  }

  async beforeSingletonsInstantiated(): Promise<void> {
    const sites: Site[] = (this.#unchecked = []);
    this.foreseeBeans();
    this.#unchecked = undefined;
    const faults = new Faults();
    const checks = sites.map((site) => faults.attempt(site, () => this.#accept(site, site.check())));
    await Promise.all(checks.filter(isThenable));
    faults.raise();
  }

  async afterSingletonsInstantiated(): Promise<void> {
    for (const advisor of this.#advisors) await advisor.fetchDeps();
    const faults = new Faults();
    for (const site of this.#unprepared!) faults.attempt(site, () => site.prepare());
    this.#unprepared = undefined;
    faults.raise();
  }

  /** @internal */
  protected override inspectAdvisedBean(
    bean: object,
    definition: BeanDefinition,
    advisors: readonly DefinedAdvisor[],
  ): void {
    for (const advisor of advisors) {
      for (const method of this.methodsAdvisedBy(advisor, bean, definition)) advisor.interceptorFor(method, definition);
    }
  }

  /** For a class that startup has not foreseen, a fault fails the creation of its bean. */
  #admit(site: Site): void {
    if (this.#unchecked) return void this.#unchecked.push(site);
    const checking = site.check();
    if (!isThenable(checking)) return void this.#accept(site, undefined);
    checking.then(undefined, () => {});
    const message = `${site.advised.subject} has an async schema, which only startup can wait for.`;
    throw new EspalierError('INVALID_ADVICE', `${message}\n   fix: list the class in the \`provides\` of its factory`);
  }

  #accept(site: Site, checking: unknown): unknown {
    if (isThenable(checking)) return checking.then(() => this.#accept(site, undefined));
    const { advised, advisor } = site;
    const { method, beanFactory } = advised;
    const { returns, deps = [], annotations } = advisor.settings;
    // The compiler cannot see a private helper, and weaving would hand a promise to callers that expect its value.
    if (returns && advised.isFromClass && this.mode === 'weave' && !new MethodFacts(method).isAsync) {
      warn(
        beanFactory,
        'BECOMES_ASYNC',
        `@${annotations[0]!.name} on its class makes ${method.toString()} return a promise, although it is not async.\n` +
          '   fix: declare it async, or make it #private if it is a helper',
      );
    }
    // A bean that is made now might miss the advice of a post-processor that is still preparing.
    return deps.length > 0 && this.#unprepared ? this.#unprepared.push(site) : site.prepare();
  }
}

@Component({ role: 'infrastructure' })
export class ProxyingAdviceProcessor extends AdviceProcessor {
  constructor() {
    super('proxy');
  }
}

@Component({ role: 'infrastructure' })
export class WeavingAdviceProcessor extends AdviceProcessor {
  constructor() {
    super('weave');
  }
}

/** Gathers what is wrong with any number of methods, for one report. */
class Faults {
  readonly #all: { readonly site: Site; readonly error: unknown }[] = [];

  attempt(site: Site, step: () => unknown): unknown {
    const note = (error: unknown) => void this.#all.push({ site, error });
    try {
      const result = step();
      return isThenable(result) ? result.then(undefined, note) : undefined;
    } catch (error) {
      return note(error);
    }
  }

  /** A single error of advice that checks its own options is thrown as it is. */
  raise(): void {
    const [first, second] = this.#all;
    if (!first) return;
    if (!second && !first.site.advisor.settings.options && first.error instanceof EspalierError) throw first.error;
    throw new WiringError(this.#all.flatMap(({ site, error }) => problemsOf(site, error)));
  }
}

function problemsOf({ advised }: Site, error: unknown): readonly WiringProblem[] {
  if (error instanceof WiringError) return error.problems;
  const text = error instanceof Error ? error.message : String(error);
  const [message = '', fix = 'correct the annotation, or the properties that it names'] = text.split('\n   fix: ');
  return [{ kind: 'definition', message, path: [advised.definition.name], point: advised.subject, similar: [], fix }];
}
