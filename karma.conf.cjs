const tsx = require('tsx/cjs/api');

const { CHROME_FLAGS, findChrome } = tsx.require('./tools/chrome.ts', __filename);

/** Marks the user agent of the browser in which projects/support/karma/polyfills.ts loads zone.js. */
const ZONE_MARK = 'zone.js';

/** Prints failures without the frames of libraries, and one line of totals. A browser that ran no spec fails. */
function CompactReporter(baseReporterDecorator, formatError) {
  baseReporterDecorator(this);
  const modeOf = (browser) => (browser.fullName.includes(ZONE_MARK) ? 'with zone.js' : 'zoneless');
  this.specFailure = (browser, { suite, description, log }) => {
    const lines = log.flatMap((entry) => formatError(entry).split('\n'));
    const ours = lines.filter((line) => line.trim() && !/node_modules|<Jasmine>/.test(line));
    const name = [...suite, description].join(' › ');
    this.write('%s', `FAILED (${modeOf(browser)}) ${name}\n  ${ours.slice(0, 20).join('\n  ')}\n\n`);
  };
  this.onRunComplete = (browsers, results) => {
    let broken = Boolean(results.error || results.disconnected);
    browsers.forEach((browser) => {
      const { success, failed, totalTime } = browser.lastResult;
      this.write(`${success + failed} specs ran ${modeOf(browser)}, in ${Math.round(totalTime / 1000)} s.\n`);
      if (success + failed === 0) broken = true;
    });
    if (broken) results.exitCode = 1;
    this.write(`${results.success} passed, ${results.failed || Number(broken)} failed\n`);
  };
}
CompactReporter.$inject = ['baseReporterDecorator', 'formatError'];

/** `core/` knows nothing of Angular, so the browser with zone.js gets empty files for its specs. */
function skipCoreSpecsInZone() {
  return (request, response, next) => {
    const isCoreSpec = /\/spec-core-[^/]*\.js(\?|$)/.test(request.url);
    if (!isCoreSpec || !request.headers['user-agent']?.includes(ZONE_MARK)) return next();
    response.writeHead(200, { 'content-type': 'text/javascript' }).end();
  };
}

function chromeWith(...flags) {
  return {
    base: 'ChromeHeadless',
    flags: [
      ...CHROME_FLAGS,
      '--window-size=1440,900',
      '--remote-debugging-port=0',
      // Chrome refuses to start as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...flags,
    ],
  };
}

module.exports = async (config) => {
  if (!config.browsers.includes('FirefoxHeadless')) process.env.CHROME_BIN = await findChrome();
  config.set({
    frameworks: ['jasmine'],
    plugins: [
      require('karma-jasmine'),
      require('karma-chrome-launcher'),
      require('karma-firefox-launcher'),
      { 'reporter:compact': ['type', CompactReporter] },
      { 'middleware:skip-core-specs-in-zone': ['factory', skipCoreSpecsInZone] },
    ],
    reporters: ['compact'],
    beforeMiddleware: ['skip-core-specs-in-zone'],
    logLevel: config.LOG_WARN,
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    // Port 0 takes a free one, so that several checkouts can test at once.
    port: 0,
    browsers: ['QuietChrome'],
    customLaunchers: {
      QuietChrome: chromeWith(),
      ZoneChrome: chromeWith(`--user-agent=Mozilla/5.0 HeadlessChrome ${ZONE_MARK}`),
    },
    client: { jasmine: { failSpecWithNoExpectations: true, timeoutInterval: 30_000 } },
    // A long synchronous spec keeps the browser from answering.
    browserNoActivityTimeout: 180_000,
    pingTimeout: 180_000,
  });
};
