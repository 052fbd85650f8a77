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

/** `reason` completes "… was rolled back, because". */
export function rolledBack(name: string, reason: string, options?: ErrorOptions): EspalierError {
  return unexpectedRollback(`The transaction of ${name} was rolled back, because ${reason}.`, options);
}

export function timedOut(name: string, timeoutMs: number, options?: ErrorOptions): EspalierError {
  return rolledBack(name, `it took more than ${timeoutMs} ms`, options);
}

export function outlived(): EspalierError {
  return stateError(
    'This query was built in a transaction that has ended.\n   fix: await it there, or build it where it is run',
  );
}

export function commitUnknown(message: string, cause: unknown): EspalierError {
  const fix = 'look in the database before you repeat the work, or make it safe to repeat with a unique key';
  return new EspalierError('COMMIT_UNKNOWN', `${message}\n   fix: ${fix}`, { cause });
}

export function isCommitUnknown(error: unknown): boolean {
  return (error as Partial<EspalierError> | null | undefined)?.code === 'COMMIT_UNKNOWN';
}
