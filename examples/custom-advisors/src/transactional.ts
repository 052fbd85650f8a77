// The style for a library: an advising post-processor, which an @Enable annotation registers and configures.
import {
  AbstractAdvisingBeanPostProcessor,
  type AdviceMode,
  type Advisor,
  AnnotationMatchingPointcut,
  DefaultPointcutAdvisor,
} from '@espalier/aop';
import { annotation, Bean, Configuration, Import, type ImportAware, type ImportMetadata } from '@espalier/core';
import { AdviceOrder } from './advice-order.js';
import { Database } from './database.js';

/** Commits the queries of an async method if it fulfils, and rolls them back if it rejects. */
export const Transactional = annotation('Transactional', {
  targets: ['class', 'method'],
  enabledBy: '@EnableTransactions()',
});

export interface TransactionOptions {
  /** With `weave`, calls through `this` are transactional too. */
  mode?: AdviceMode;
}

class TransactionPostProcessor extends AbstractAdvisingBeanPostProcessor {
  readonly handles = [Transactional];
  protected readonly advisor: Advisor;

  constructor(database: Database, options?: TransactionOptions) {
    super(options);
    this.advisor = new DefaultPointcutAdvisor(
      new AnnotationMatchingPointcut(Transactional),
      { invoke: (call) => database.inTransaction(call.method.toString(), () => call.proceed()) },
      { name: '@Transactional', order: AdviceOrder.transactional },
    );
  }
}

@Configuration({ role: 'infrastructure' })
class TransactionConfiguration implements ImportAware {
  #options: TransactionOptions | undefined;

  setImportMetadata(metadata: ImportMetadata): void {
    this.#options = metadata.findAnnotation(EnableTransactions);
  }

  @Bean({ provides: TransactionPostProcessor, deps: [Database], role: 'infrastructure' })
  transactionPostProcessor(database: Database) {
    return new TransactionPostProcessor(database, this.#options);
  }
}

/** On a registered class, puts `@Transactional` into effect. */
export const EnableTransactions = annotation<TransactionOptions>('EnableTransactions', {
  targets: ['class'],
  carries: [Import(TransactionConfiguration)],
});
