import { classOf } from '../metadata/keys.js';
import { hasMethod, isObject, peek } from '../objects.js';
import type { BeanPostProcessor } from '../plans/post-processors.js';
import type { Warnings } from '../warnings.js';

/** The client of a `TransactionManager` answers to this. */
const FOLLOWS = Symbol.for('espalier.followsTransaction');

const KINDS = [
  {
    methods: ['createQueryRunner', 'getRepository', 'initialize'],
    fix: "have TypeOrmModule's dataSourceFactory return",
  },
  { methods: ['$transaction', '$connect'], fix: 'give that provider a useFactory which returns' },
];

/** Warns if transactions are on, while Nest provides a database client that knows nothing of them and none that does. */
export function warnOfPlainClients(
  provided: readonly unknown[],
  processors: readonly BeanPostProcessor[],
  warnings: Warnings,
): void {
  if (!processors.some(({ handles }) => handles?.some(({ id }) => id === Symbol.for('espalier.Transactional')))) return;
  for (const { methods, fix } of KINDS) {
    const clients = provided.filter(isObject).filter((each) => methods.every((name) => hasMethod(each, name)));
    if (clients.length === 0 || clients.some((each) => peek(each, FOLLOWS) === true)) continue;
    warnings.warn(
      'PLAIN_CLIENT',
      `Nest provides a ${classOf(clients[0])?.name ?? 'Prisma client'} that ignores @Transactional, as do its repositories. ` +
        `A rollback will not take back what they write.\n   fix: ${fix} the client of the TransactionManager`,
    );
  }
}
