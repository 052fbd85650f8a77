import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type ApplicationContext, EspalierError } from '@espalier/core';
import { beanView } from './browser/bean-view.js';
import { element } from './browser/element.js';
import { drawGraph } from './browser/graph.js';
import { type Parts, showPage } from './browser/page.js';
import { startupView } from './browser/startup-view.js';
import { STYLE } from './style.js';

/** Each goes into the page as its source text, so it may use nothing but its parameters. */
const PARTS: Parts = { element, drawGraph, beanView, startupView };

const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'";

/**
 * One HTML page that shows the beans of a context, their advice and their startup. It needs no server and no network, and
 * holds no property value or argument.
 *
 * @example
 * await writeFile('report.html', renderReport(context));
 */
export function renderReport(context: Pick<ApplicationContext, 'describe'>): string {
  if (typeof context?.describe !== 'function') {
    throw new EspalierError(
      'INVALID_OPTION',
      'renderReport() takes an ApplicationContext. If it comes from start(), await it.',
    );
  }
  const { beans, leftOut, warnings = [] } = context.describe({ timeline: true });
  // Without a `<`, no name can end the script that it is in.
  const data = JSON.stringify({ beans, leftOut, warnings }).replaceAll('<', '\\u003c');
  const parts = Object.entries(PARTS).map(([name, part]) => `${name}: ${String(part)}`);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>Espalier report</title>
<style>${STYLE}</style>
<body>
<noscript>This report needs JavaScript.</noscript>
<script type="application/json" id="data">${data}</script>
<script>${layoutLibrary()}</script>
<script>(${String(showPage)})(JSON.parse(document.getElementById('data').textContent), { ${parts.join(',\n')} });</script>
</html>
`;
}

/** dagre's build for browsers, with its licence. */
function layoutLibrary(): string {
  const folder = dirname(require.resolve('@dagrejs/dagre/package.json'));
  const read = (file: string) => readFileSync(join(folder, file), 'utf8');
  return `/* dagre\n${read('LICENSE')}*/\n${read('dist/dagre.min.js').replace(/^\/\/# sourceMappingURL.*/m, '')}`;
}
