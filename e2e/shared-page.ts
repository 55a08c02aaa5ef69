import type { Browser, CDPSession, Page, PlaywrightTestOptions } from '@playwright/test';

/** Methods of a page or its context whose effect outlives a navigation. */
const LASTING_METHODS = [
  'addCookies',
  'addInitScript',
  'addLocatorHandler',
  'exposeBinding',
  'exposeFunction',
  'grantPermissions',
  'newPage',
  'route',
  'routeFromHAR',
  'routeWebSocket',
  'setDefaultNavigationTimeout',
  'setDefaultTimeout',
  'setExtraHTTPHeaders',
  'setGeolocation',
  'setOffline',
  'setViewportSize',
];
const CLOCK_METHODS = ['fastForward', 'install', 'pauseAt', 'resume', 'runFor', 'setFixedTime', 'setSystemTime'];
const PAGE_EVENTS = ['console', 'dialog', 'download', 'filechooser', 'pageerror', 'request', 'response'];
const MODIFIERS = ['Alt', 'Control', 'Meta', 'Shift'];

function afterEachCall(target: object, names: string[], listener: (result: unknown) => void): void {
  const methods = target as Record<string, (...args: unknown[]) => unknown>;
  for (const name of names.filter((name) => name in target)) {
    const original = methods[name];
    methods[name] = (...args) => {
      const result = original.apply(target, args);
      listener(result);
      return result;
    };
  }
}

/**
 * The browser tab that the tests of one worker use in turn. Each test still loads its own document, but in a process
 * that has the application's code compiled, which saves more than a short test costs. A test that does what cannot be
 * taken back, such as faking the clock, is the last in its tab. So is one that fails, as that ends the worker.
 */
export class SharedPage {
  private current?: { page: Page; options: string };
  private spoiled = false;
  private sessions: Promise<CDPSession>[] = [];

  constructor(private readonly browser: Browser) {}

  /** A blank page. Playwright gives a new context the running test's options, so other `options` need a new one. */
  async take(options: Pick<PlaywrightTestOptions, 'colorScheme' | 'contextOptions'>): Promise<Page> {
    const key = JSON.stringify(options);
    if (this.current?.options !== key) await this.close();
    this.current ??= { page: await this.open(), options: key };
    const { colorScheme, contextOptions } = options;
    const { contrast = 'no-preference', forcedColors = 'none', reducedMotion = 'no-preference' } = contextOptions;
    await this.current.page.emulateMedia({ media: null, colorScheme, contrast, forcedColors, reducedMotion });
    return this.current.page;
  }

  /** Takes back what the test did to the page, or closes it. */
  async release(page: Page): Promise<void> {
    if (this.spoiled || page.isClosed()) return this.close();
    for (const session of await Promise.all(this.sessions.splice(0))) {
      // The test may have detached it already.
      await session.detach().catch(() => undefined);
    }
    for (const event of PAGE_EVENTS) page.removeAllListeners(event);
    await page.evaluate(() => {
      if (location.protocol !== 'http:') return;
      localStorage.clear();
      sessionStorage.clear();
    });
    // Not about:blank, for which the browser would change processes.
    await page.goto(`${process.env['TESTBED_URL']}/blank.html`);
    await Promise.all(MODIFIERS.map((key) => page.keyboard.up(key)));
    await page.mouse.move(-1, -1);
    await page.mouse.up();
  }

  async close(): Promise<void> {
    await this.current?.page.context().close();
    this.current = undefined;
  }

  private async open(): Promise<Page> {
    const context = await this.browser.newContext();
    const page = await context.newPage();
    const spoil = () => (this.spoiled = true);
    this.spoiled = false;
    this.sessions = [];
    afterEachCall(page, LASTING_METHODS, spoil);
    afterEachCall(context, LASTING_METHODS, spoil);
    afterEachCall(context.clock, CLOCK_METHODS, spoil);
    afterEachCall(context, ['newCDPSession'], (session) => this.sessions.push(session as Promise<CDPSession>));
    return page;
  }
}
