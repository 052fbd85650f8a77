import { types } from 'node:util';
import { type BeanDefinition, EspalierError, Repository, type Token, token } from '@espalier/core';
import { shareKey, warn } from '@espalier/core/toolkit';
import { DefaultPointcutAdvisor } from '../advisor.js';
import { byOrder } from '../order.js';
import { AnnotationMatchingPointcut } from '../pointcuts/annotation-matching-pointcut.js';
import { targetShapeOf } from '../proxy/advised-support.js';
import { AbstractBeanFactoryAwareAdvisingPostProcessor } from './advising-post-processor.js';

/** A bean that turns the errors of a database driver into those of the application. */
export interface PersistenceExceptionTranslator {
  /** Returns nothing for an error that it does not know. */
  translateExceptionIfPossible(error: unknown): Error | null | undefined | void;
}

/** For `provides`, where a factory makes the translator and its class is not otherwise known. */
export const PersistenceExceptionTranslator: Token<PersistenceExceptionTranslator> = Object.freeze(
  shareKey(
    { ...token<PersistenceExceptionTranslator>('PersistenceExceptionTranslator') },
    'PersistenceExceptionTranslator',
  ),
);

/** Passes the errors of `@Repository` beans through the translators, by `order`. The first translation is thrown. */
export class PersistenceExceptionTranslationPostProcessor extends AbstractBeanFactoryAwareAdvisingPostProcessor {
  protected readonly advisor = new DefaultPointcutAdvisor(
    {
      classFilter: new AnnotationMatchingPointcut({ onClass: Repository }).classFilter,
      // A repository may be its own translator, which must not be asked about its own failure.
      methodMatcher: { matches: ({ name }) => name !== 'translateExceptionIfPossible' },
    },
    { afterThrowing: (_, error) => this.#translate(error) },
    { name: 'exception translation' },
  );
  #translators: Readonly<BeanDefinition>[] = [];
  /** One repository may call another. */
  readonly #translations = new WeakSet<object>();

  override async beforeSingletonsInstantiated(): Promise<void> {
    await super.beforeSingletonsInstantiated();
    const declared = this.beanFactory.getBeanDefinitions(PersistenceExceptionTranslator);
    const found = new Set([
      ...this.beanFactory.getBeanDefinitions().filter((each) => declared.includes(each) || hasTranslatorMethod(each)),
      ...declared,
    ]);
    this.#translators = [...found].sort(byOrder);
    if (found.size > 0) return;
    warn(
      this.beanFactory,
      'NO_TRANSLATOR',
      'Exception translation is on, but has no translator.\n   fix: register a bean with translateExceptionIfPossible()',
    );
  }

  #translate(error: unknown): void {
    if (this.#translations.has(error as object)) return;
    for (const definition of this.#translators) {
      const translation = this.#ask(definition, error);
      if (!translation) continue;
      if (translation !== error && translation.cause === undefined) {
        Reflect.defineProperty(translation, 'cause', { value: error, writable: true, configurable: true });
      }
      this.#translations.add(translation);
      throw translation;
    }
  }

  /** What a translator throws counts as its answer, so that the error it was asked about is kept as the cause. */
  #ask(definition: Readonly<BeanDefinition>, error: unknown): Error | undefined {
    let answer: unknown;
    try {
      answer = this.beanFactory.getBean<PersistenceExceptionTranslator>(definition).translateExceptionIfPossible(error);
      if (!answer) return undefined;
    } catch (failure) {
      answer = failure;
    }
    if (answer instanceof Error || types.isNativeError(answer)) return answer;
    if (answer === error) return undefined;
    return new EspalierError(
      'INVALID_ADVICE',
      `Translator ${definition.name} must return an Error or nothing, and cannot be async.`,
    );
  }
}

function hasTranslatorMethod({ source, type }: Readonly<BeanDefinition>): boolean {
  const sample: unknown = source.kind === 'value' ? source.value : type?.prototype;
  // An RPC client answers to any name, so an ES proxy has to declare the method.
  if (types.isProxy(sample) && !targetShapeOf(sample as object).methods.has('translateExceptionIfPossible'))
    return false;
  return typeof (sample as Partial<PersistenceExceptionTranslator> | null)?.translateExceptionIfPossible === 'function';
}
