import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { defineClasses, someDependencies } from '../support/classes.mjs';
import { check } from '../support/timing.mjs';

const require = createRequire(import.meta.url);

/** From opening the page until a bean has been searched for and its graph is drawn. */
async function untilUsable() {
  const { ApplicationContext, Component } = require('@espalier/core');
  const entries = defineClasses(1000, someDependencies);
  for (const { type, deps } of entries) Component({ deps: deps.map((dep) => dep.type) })(type);
  const html = require('@espalier/devtools').renderReport(
    await ApplicationContext.start(entries.map(({ type }) => type)),
  );
  const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  const browser = await require('playwright-core').chromium.launch({ executablePath });
  const page = await browser.newPage();

  const begin = performance.now();
  await page.setContent(html);
  await page.getByRole('searchbox').fill('c15');
  await page.keyboard.press('Enter');
  const chosen = await page.locator('.chosen text').textContent();
  const elapsed = performance.now() - begin;

  check(chosen === 'c15', 'the chosen bean');
  await browser.close();
  return elapsed;
}

export const scenarios = {
  report: {
    title: 'The report of 1,000 beans in Chromium, until a search shows its graph',
    unit: 'ms',
    runs: 5,
    targets: [],
    libraries: { Espalier: untilUsable },
  },
};
