import { type BeanDefinition, type BeanFactory, Component, EspalierError, WiringError } from '@espalier/core';
import { ProxyingPostProcessor } from '../container/proxying-post-processor.js';
import type { Method } from '../method.js';
import { type AdviceMode, checkEnabling } from '../proxy/options.js';
import { after, isThenable } from '../thenables.js';
import { DefinedAdvisor, type Site } from './defined-advisor.js';
import { EnabledAdvice } from './settings.js';

/** Applies all the defined advice that a context has in one mode, so a bean is looked at once however much there is. */
@Component({ role: 'infrastructure', deps: [] })
export class AdviceProcessor extends ProxyingPostProcessor {
  protected readonly advisors: DefinedAdvisor[] = [];
  /** While startup goes through the definitions: the methods that it has met, to check them all for one report. */
  #unchecked: Site[] | undefined;
  /** Until the singletons exist. A dependency that is made before might miss the advice of another post-processor. */
  #unprepared: Site[] | undefined = [];

  constructor(private readonly mode: AdviceMode = 'proxy') {
    super({ mode });
  }

  get handles() {
    return this.advisors.flatMap(({ settings }) => settings.annotations);
  }

  override setBeanFactory(beanFactory: BeanFactory): void {
    super.setBeanFactory(beanFactory);
    const own = new Set(beanFactory.getBeanDefinitions());
    for (const enabled of beanFactory.getBeanDefinitions(EnabledAdvice).filter((each) => own.has(each))) {
      const { advice } = enabled.type as typeof EnabledAdvice;
      const options = enabled.importedBy?.findAnnotation(advice.enable) ?? {};
      checkEnabling(advice.enable.name, options, ['mode']);
      if ((options.mode ?? 'proxy') !== this.mode) continue;
      this.advisors.push(new DefinedAdvisor(advice, enabled, beanFactory, (site) => this.#admit(site)));
    }
  }

  beforeSingletonsInstantiated(): Promise<void> {
    const sites: Site[] = (this.#unchecked = []);
    this.foreseeBeans();
    this.#unchecked = undefined;
    return forAll(sites, (site) => after(site.check(this.mode), () => this.#accept(site)));
  }

  async afterSingletonsInstantiated(): Promise<void> {
    for (const advisor of this.advisors) await advisor.fetchDeps();
    const sites = this.#unprepared!;
    this.#unprepared = undefined;
    await forAll(sites, (site) => site.prepare());
  }

  /** @internal */
  protected override inspectAdvisedMethod(advisor: DefinedAdvisor, method: Method, definition: BeanDefinition): void {
    advisor.interceptorFor(method, definition);
  }

  /** For a class that startup has not foreseen, a fault fails the creation of its bean. */
  #admit(site: Site): unknown {
    if (this.#unchecked) return this.#unchecked.push(site);
    const checking = site.check(this.mode);
    if (!isThenable(checking)) return this.#accept(site);
    checking.then(undefined, () => {});
    const message = `${site.advised.subject} has an async schema, which only startup can wait for.`;
    throw new EspalierError('INVALID_ADVICE', `${message}\n   fix: list the class in the \`provides\` of its factory`);
  }

  #accept(site: Site): unknown {
    return site.advisor.settings.deps?.length && this.#unprepared ? this.#unprepared.push(site) : site.prepare();
  }
}

@Component({ role: 'infrastructure' })
export class WeavingAdviceProcessor extends AdviceProcessor {
  constructor() {
    super('weave');
  }
}

/** Reports all that goes wrong at once. A single error of advice that checks its own options is thrown as it is. */
async function forAll(sites: readonly Site[], step: (site: Site) => unknown): Promise<void> {
  const faults: { site: Site; reason: unknown }[] = [];
  const pending: PromiseLike<unknown>[] = [];
  for (const site of sites) {
    try {
      const result = step(site);
      if (isThenable(result)) pending.push(result.then(undefined, (reason) => faults.push({ site, reason })));
    } catch (reason) {
      faults.push({ site, reason });
    }
  }
  await Promise.all(pending);
  const [first, second] = faults;
  if (first?.reason instanceof EspalierError && !second && !first.site.advisor.settings.options) throw first.reason;
  if (first) throw new WiringError(faults.flatMap(({ site, reason }) => problemsOf(site, reason)));
}

function problemsOf({ advised }: Site, error: unknown): WiringError['problems'] {
  if (error instanceof WiringError) return error.problems;
  const text = error instanceof Error ? error.message : String(error);
  const [message = '', fix = 'correct the annotation, or the properties that it names'] = text.split('\n   fix: ');
  return [{ kind: 'definition', message, path: [advised.definition.name], point: advised.subject, similar: [], fix }];
}
