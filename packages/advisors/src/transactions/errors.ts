import { EspalierError } from '@espalier/core';

export function stateError(message: string): EspalierError {
  return new EspalierError('TRANSACTION_STATE', message);
}

export function unexpectedRollback(message: string, options?: ErrorOptions): EspalierError {
  return new EspalierError('UNEXPECTED_ROLLBACK', message, options);
}

/** PostgreSQL gives a transaction up at its first error, whether or not anyone heard of that. */
export function abortedByDatabase(options?: ErrorOptions): EspalierError {
  return unexpectedRollback(
    'The database rolled the work back, because one of its statements failed and the error was caught. ' +
      "To go on after such an error, run that statement with propagation: 'nested'.",
    options,
  );
}
