const PAGE = /^(README|docs\/(?!api\/).+|packages\/[^/]+\/README)\.md$/;
const PROGRAM = /```ts\n(\/\/ [\w.-]+\.ts\n[^]*?)```(?:\s+```text\n([^]*?)```)?/g;

/**
 * The complete programs in those of `paths` that are pages of the manual. One is a `ts` block that starts with its
 * file name, and a `text` block right after it is its output.
 */
export function manualPrograms(paths, read) {
  return paths
    .filter((path) => PAGE.test(path))
    .flatMap((page) => [...read(page).matchAll(PROGRAM)].map(([, code, output]) => ({ page, code, output })));
}
