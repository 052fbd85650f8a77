const SECRET_WORDS = /passw|passphrase|secret|token|credential|apikey|accesskey|privatekey|authorization/i;
const SECRET_SEGMENTS = /(^|_)(KEYS?|PASS|PWD|PIN|SALT|AUTH|DSN)($|_)/;
const EMBEDDED_SECRET = /:\/\/[^/\s:]*:.{0,2000}@|(password|pwd|secret|token|key)=/i;

/** Whether the value of a key must stay out of errors and logs. `canonical` is the key as `canonicalKey` gives it. */
export function looksSecret(canonical: string): boolean {
  return SECRET_WORDS.test(canonical.replaceAll('_', '')) || SECRET_SEGMENTS.test(canonical);
}

/** Whether a text gives a secret away under any key, as a URL or a connection string with a password does. */
export function embedsSecret(text: string): boolean {
  return EMBEDDED_SECRET.test(text);
}
