const SECRET_WORDS = /passw|passphrase|secret|token|credential|apikey|accesskey|privatekey|authorization/i;
const SECRET_SEGMENTS = /(^|_)(KEYS?|PASS|PWD|PIN|SALT|AUTH|DSN)($|_)/;
const URL_WITH_PASSWORD = /:\/\/[^/\s:]*:.*@/;

/** Whether the value of a key must stay out of errors and logs. `canonical` is the key as `canonicalKey` gives it. */
export function looksSecret(canonical: string): boolean {
  return SECRET_WORDS.test(canonical.replaceAll('_', '')) || SECRET_SEGMENTS.test(canonical);
}

/** A value as an error may print it. */
export function showValue(text: string, secret: boolean): string {
  const shown = text.length > 80 ? `${text.slice(0, 80)}…` : text;
  return secret || URL_WITH_PASSWORD.test(text) ? HIDDEN : JSON.stringify(shown);
}

export const HIDDEN = '(hidden)';
