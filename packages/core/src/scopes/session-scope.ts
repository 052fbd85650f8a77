import { CheckedStore } from '../checked-store.js';
import { EspalierError } from '../errors.js';
import { hasMethod } from '../objects.js';
import { warn, type Warned } from '../warnings.js';
import { type SessionStore, StoredSession } from './session-record.js';
import { DEFAULT_TIMEOUT_MS, Sessions } from './sessions.js';

/** The options of a `SessionScope`. */
export interface SessionScopeOptions {
  /** Keeps the state of session beans beyond the process. Without one, sessions live in memory. */
  store?: SessionStore | undefined;
  /** How long a session lasts after its last use. The default is 30 minutes. */
  timeoutMs?: number | undefined;
}

/** The `session` scope. Register your own to give it a store or another timeout. */
export class SessionScope extends Sessions {
  readonly #store: CheckedStore | undefined;

  constructor({ store, timeoutMs = DEFAULT_TIMEOUT_MS }: SessionScopeOptions = {}) {
    if (!(timeoutMs > 0 && Number.isFinite(timeoutMs))) {
      throw new EspalierError('INVALID_OPTION', `timeoutMs must be a positive number, but is ${timeoutMs}.`);
    }
    if (store !== undefined && !['get', 'set', 'delete'].every((method) => hasMethod(store, method))) {
      throw new EspalierError('INVALID_OPTION', 'A session store needs get(), set() and delete(), as Keyv has.');
    }
    const checked = store && new CheckedStore(store, refusal);
    super(timeoutMs, checked && ((id) => new StoredSession(checked, id)));
    this.#store = checked;
  }

  /** @internal */
  override joinContext(context: Warned): void {
    super.joinContext(context);
    const parts = this.#store?.laxParts;
    if (!parts) return;
    warn(
      context,
      'LAX_STORE',
      `The session store hides its errors, so a failure may be missed or blamed on another session.\n   fix: give ${parts} { throwOnErrors: true }`,
    );
  }
}

function refusal(action: string, options?: ErrorOptions): EspalierError {
  return new EspalierError('SESSION_STORE', `The store refused to ${action} a session.`, options);
}
