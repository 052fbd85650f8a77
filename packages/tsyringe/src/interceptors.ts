import type { Frequency, InjectionToken } from './types.js';

/** The callbacks that run before a resolution, or those that run after it. */
export class Interceptors<Args extends unknown[]> {
  readonly #byToken = new Map<InjectionToken, { callback: (...args: Args) => void; frequency: Frequency }[]>();

  add(token: InjectionToken, callback: (...args: Args) => void, frequency: Frequency): void {
    const entries = this.#byToken.get(token) ?? [];
    entries.push({ callback, frequency });
    this.#byToken.set(token, entries);
  }

  /** One that runs once is dropped only after all have run without an error. */
  run(token: InjectionToken, ...args: Args): void {
    const entries = this.#byToken.get(token);
    if (!entries) return;
    for (const { callback } of entries) callback(...args);
    this.#byToken.set(
      token,
      entries.filter(({ frequency }) => frequency !== 'Once'),
    );
  }
}
