import { type BeanFactory, type BeanFactoryAware, EspalierError } from '@espalier/core';
import { type Advisor, assertAdvisor } from '../advisor.js';
import { ProxyingPostProcessor } from './proxying-post-processor.js';

/** A post-processor that applies one advisor. Extend it, set `advisor`, and register the class. */
export abstract class AbstractAdvisingBeanPostProcessor extends ProxyingPostProcessor {
  protected abstract readonly advisor: Advisor;
  #checked: Advisor | undefined;

  protected get advisors(): readonly Advisor[] {
    const { advisor } = this;
    if (!advisor) {
      throw new EspalierError('INVALID_ADVICE', `${this.constructor.name} has no advisor. Set its \`advisor\` field.`);
    }
    if (advisor !== this.#checked) assertAdvisor(advisor);
    this.#checked = advisor;
    return [advisor];
  }
}

/** The same with access to the context. It also finds misplaced annotations of lazy and scoped beans at startup. */
export abstract class AbstractBeanFactoryAwareAdvisingPostProcessor
  extends AbstractAdvisingBeanPostProcessor
  implements BeanFactoryAware
{
  /** Set before the post-processor is initialised, so not yet in its constructor. */
  protected beanFactory!: BeanFactory;

  override setBeanFactory(beanFactory: BeanFactory): void {
    super.setBeanFactory(beanFactory);
    this.beanFactory = beanFactory;
  }

  beforeSingletonsInstantiated(): void | Promise<void> {
    this.foreseeBeans(this.beanFactory);
  }
}
