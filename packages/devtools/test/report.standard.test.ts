import { spawnSync } from 'node:child_process';
import { Around, Aspect, EnableAspects, type MethodInvocation } from '@espalier/aop';
import { Async, EnableAsync } from '@espalier/async';
import { EnableScheduling, Scheduled } from '@espalier/async/scheduling';
import { ApplicationContext, Component, onProperty, provider, Value } from '@espalier/core';
import { renderReport } from '@espalier/devtools';
import type * as Playwright from 'playwright-core';
import { recordingLogger, turns } from '../../../test/support/index.js';
import { loadNatively } from '../../advisors/test/support/native.js';

const executablePath = spawnSync('which', ['chromium'], { encoding: 'utf8' }).stdout.trim();
if (!executablePath && process.env.REQUIRE_SERVERS)
  throw new Error('chromium is not installed, and no test may be skipped.');

const HOSTILE = '</script><img src=x onerror=alert(1)>';

@Aspect()
@EnableAspects()
@EnableAsync()
@EnableScheduling()
class Timing {
  @Around('execution(* Mail.send(..))')
  time(call: MethodInvocation) {
    return call.proceed();
  }
}

class Database {
  @Value('${db.url}') url!: string;
  afterPropertiesSet = () => turns(5);
}

@Component({ scope: 'request' })
class Caller {}

@Component({ deps: [Database, provider(Caller)] })
class Mail {
  constructor(
    readonly database: Database,
    readonly caller: () => Caller,
  ) {}
  @Async()
  async send(_to: string) {}
  @Scheduled({ cron: '${digest.cron}' })
  digest() {}
}

@Component({ deps: [Mail], name: HOSTILE })
class Orders {
  constructor(readonly mail: Mail) {}
  start() {}
  stop() {}
}

@Component({ when: onProperty('pay.kind', 'card') })
class CardPayments {}

/** It is made last, and yet the startup did not wait long for it. */
@Component({ lazy: true })
class Late {}

let html: string;
beforeAll(async () => {
  const properties = { 'db.url': 'pg://hunter2', 'pay.kind': 'hunter2', 'digest.cron': '0 0 7 * * *' };
  const classes = [Timing, Orders, Mail, Database, Caller, CardPayments, Late];
  await using context = await ApplicationContext.start(classes, { properties, logger: recordingLogger() });
  await context.getBean(Mail).send('hunter2');
  context.getBean(Late);
  // As if the database had taken a minute longer, so that the chain does not depend on the speed of the machine.
  const described = context.describe({ timeline: true });
  const slow = described.beans.find(({ name }) => name === 'database')!;
  const beans = described.beans.map((bean) => {
    if (bean === slow) return { ...bean, startupMs: bean.startupMs! + 60_000 };
    const isAfter = bean.startedAtMs! >= slow.startedAtMs! + slow.startupMs!;
    return isAfter ? { ...bean, startedAtMs: bean.startedAtMs! + 60_000 } : bean;
  });
  html = renderReport({
    describe: (options) => ({ ...context.describe(options), ...(options?.timeline && { beans }) }),
  });
});

test('the page holds no property value and no argument', () => {
  expect(html).toContain('digest.cron');
  expect(html).not.toMatch(/hunter2|0 0 7/);
});

test('anything but a context is refused', () => {
  expect(() => renderReport(Promise.resolve() as never)).toThrow('await it');
});

(executablePath ? describe : describe.skip)('in Chromium', () => {
  let browser: Playwright.Browser;
  let page: Playwright.Page;
  let mishaps: string[];
  const texts = async (selector: string) => [...(await page.locator(selector).allTextContents())];
  const heading = (name: string) => page.getByRole('heading', { name, level: 1, exact: true }).waitFor();

  beforeAll(async () => {
    browser = await loadNatively<typeof Playwright>('playwright-core', __filename).chromium.launch({ executablePath });
  });
  afterAll(() => browser.close());
  beforeEach(async () => {
    mishaps = [];
    page = await browser.newPage({ offline: true });
    page
      .on('pageerror', (error) => mishaps.push(error.message))
      .on('request', (request) => mishaps.push(request.url()));
    await page.setContent(html);
  });
  afterEach(() => expect(mishaps).toEqual([]));

  test('the keyboard alone finds a bean, and shows its advice, its schedule and its neighbours', async () => {
    await page.keyboard.press('/');
    await page.keyboard.type('send');
    expect(await texts('aside li')).toEqual(['mail']);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await heading('mail');

    expect(await texts('[aria-label="Advice of send"] li')).toEqual([
      expect.stringMatching(/^@Async on /),
      'Timing.time',
      'send()',
    ]);
    expect(await texts('.method p')).toEqual([expect.stringContaining('cron ${digest.cron}. Next at')]);
    expect(await texts('svg a title')).toEqual(['database', 'caller', HOSTILE]);
    expect([await texts('svg .note'), await page.locator('.edge.deferred').count()]).toEqual([['request'], 1]);

    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await heading('database');
  });

  test('it opens with the chain that the startup waited for, and a name stays text', async () => {
    expect(await texts('.chain a')).toEqual(['database', 'mail', HOSTILE]);
    await page.locator('.chain a').last().click();
    await heading(HOSTILE);
    expect(await page.locator('img').count()).toBe(0);
  });

  test('a search for a missing bean leads to the reason, and the warnings are there', async () => {
    await page.getByRole('searchbox').fill('cardpay');
    await page.keyboard.press('Enter');
    await heading('Left out');
    expect(await texts('dd')).toEqual([expect.stringContaining('pay.kind')]);

    await page.getByRole('link', { name: 'Warnings (1)' }).click();
    await heading('Warnings');
    expect(await texts('dt')).toEqual(['UNSTARTED_LIFECYCLE']);
  });

  test('it follows a dark theme, and fits a phone', async () => {
    const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
    const light = await background();
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 360, height: 640 });
    await page.getByRole('link', { name: 'mail' }).first().click();
    await heading('mail');

    expect(await background()).not.toBe(light);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  });
});
