const tsx = require('tsx/cjs/api');

const { CHROME_FLAGS, findChrome } = tsx.require('./tools/chrome.ts', __filename);

/** Prints failures without the frames of libraries, and one line of totals. */
function CompactReporter(baseReporterDecorator, formatError) {
  baseReporterDecorator(this);
  this.specFailure = (_browser, { suite, description, log }) => {
    const lines = log.flatMap((entry) => formatError(entry).split('\n'));
    const ours = lines.filter((line) => line.trim() && !/node_modules|<Jasmine>/.test(line));
    this.write('%s', `FAILED ${[...suite, description].join(' › ')}\n  ${ours.slice(0, 20).join('\n  ')}\n\n`);
  };
  this.onRunComplete = (_browsers, { success, failed, error, disconnected }) => {
    this.write(`${success} passed, ${failed || Number(error || disconnected)} failed\n`);
  };
}
CompactReporter.$inject = ['baseReporterDecorator', 'formatError'];

module.exports = async (config) => {
  if (!config.browsers.includes('FirefoxHeadless')) process.env.CHROME_BIN = await findChrome();
  config.set({
    frameworks: ['jasmine'],
    plugins: [
      require('karma-jasmine'),
      require('karma-chrome-launcher'),
      require('karma-firefox-launcher'),
      { 'reporter:compact': ['type', CompactReporter] },
    ],
    reporters: ['compact'],
    logLevel: config.LOG_WARN,
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    // Port 0 takes a free one, so that several checkouts can test at once.
    port: 0,
    browsers: ['QuietChrome'],
    customLaunchers: {
      QuietChrome: {
        base: 'ChromeHeadless',
        flags: [
          ...CHROME_FLAGS,
          '--window-size=1440,900',
          '--remote-debugging-port=0',
          // Chrome refuses to start as root with its sandbox on.
          ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
        ],
      },
    },
    client: { jasmine: { failSpecWithNoExpectations: true, timeoutInterval: 30_000 } },
    // A long synchronous spec keeps the browser from answering.
    browserNoActivityTimeout: 180_000,
    pingTimeout: 180_000,
  });
};
