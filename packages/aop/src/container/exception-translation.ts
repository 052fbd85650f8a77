import { Repository, token } from '@espalier/core';
import { DefaultPointcutAdvisor } from '../advisor.js';
import { AnnotationMatchingPointcut } from '../pointcuts/annotation-matching-pointcut.js';
import { AbstractBeanFactoryAwareAdvisingPostProcessor } from './advising-post-processor.js';

/** A bean that turns the errors of a database driver into those of the application. */
export interface PersistenceExceptionTranslator {
  /** Returns nothing for an error that it does not know. */
  translateExceptionIfPossible(error: unknown): Error | null | undefined | void;
}

/** For `provides`, where a factory makes the translator and its class is not otherwise known. */
export const PersistenceExceptionTranslator = token<PersistenceExceptionTranslator>('PersistenceExceptionTranslator');

/** Passes the errors of `@Repository` beans through the translators, by `order`. The first translation is thrown. */
export class PersistenceExceptionTranslationPostProcessor extends AbstractBeanFactoryAwareAdvisingPostProcessor {
  protected readonly advisor = new DefaultPointcutAdvisor(
    new AnnotationMatchingPointcut({ onClass: Repository }),
    { afterThrowing: (_, error) => this.#translate(error) },
    { name: 'exception translation' },
  );
  #translators: string[] = [];
  /** One repository may call another. */
  readonly #translations = new WeakSet<object>();

  override async beforeSingletonsInstantiated(): Promise<void> {
    await super.beforeSingletonsInstantiated();
    const declared = this.beanFactory.getBeanDefinitions(PersistenceExceptionTranslator);
    const found = this.beanFactory.getBeanDefinitions().filter((definition) => {
      const { source, type } = definition;
      const sample = (source.kind === 'value' ? source.value : type?.prototype) as
        Partial<PersistenceExceptionTranslator> | undefined;
      return declared.includes(definition) || sample?.translateExceptionIfPossible;
    });
    this.#translators = found
      .sort((a, b) => (a.order ?? Infinity) - (b.order ?? Infinity) || 0)
      .map(({ name }) => name);
    if (found.length > 0) return;
    this.beanFactory.logger.warn(
      'Exception translation is on, but has no translator.\n   fix: register a bean with translateExceptionIfPossible()',
    );
  }

  #translate(error: unknown): void {
    if (this.#translations.has(error as object)) return;
    for (const name of this.#translators) {
      const translation = this.beanFactory
        .getBean<PersistenceExceptionTranslator>(name)
        .translateExceptionIfPossible(error);
      if (!translation) continue;
      if (translation !== error && translation.cause === undefined) {
        Object.defineProperty(translation, 'cause', { value: error, writable: true, configurable: true });
      }
      this.#translations.add(translation);
      throw translation;
    }
  }
}
