// Runs the suites of `npm test` side by side, as each spends much of its time waiting for a browser's frames.
import { QUICK_BUILD, start } from './run';

const SUITES = ['test:short', 'test:unit', 'test:schematics', 'test:formats'];

/** Prints a suite's output in one piece, so that the suites do not mix. Returns whether it passed. */
async function runSuite(suite: string): Promise<boolean> {
  const began = Date.now();
  const { succeeded, output } = await start(`npm run --silent ${suite}`, QUICK_BUILD);
  const seconds = Math.round((Date.now() - began) / 1000);
  // The Angular CLI lists every bundle of the specs, and has no option not to.
  const lines = output.split('\n').filter((line) => !/\| +[\d.]+ (bytes|kB|MB)\b/.test(line));
  console.log(`\n-- ${suite}: ${succeeded ? 'passed' : 'FAILED'} in ${seconds} s\n${lines.join('\n').trim()}`);
  return succeeded;
}

console.log(`Running ${SUITES.join(', ')}…`);
const outcomes = await Promise.all(SUITES.map(runSuite));
if (outcomes.includes(false)) process.exitCode = 1;
