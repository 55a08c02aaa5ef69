// Tries the package in fresh applications. Usage: npm run test:consumers [-- name …]
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pack } from '../../tools/pack';
import { Tally } from '../../tools/tally';
import { type Consumer, CONSUMERS } from './consumers';
import { createApp } from './create-app';
import { useApp } from './use-app';

let tarball: string | undefined;

/** What `npm install` is given. The tarball is packed once, and only if a consumer needs it. */
function packageFor({ install }: Consumer): string {
  if (install === 'git') return `git+${pathToFileURL(process.cwd())}`;
  tarball ??= pack();
  return tarball;
}

async function tryConsumer(consumer: Consumer): Promise<void> {
  const app = createApp(consumer, packageFor(consumer));
  // Only a development build reports a hydration mismatch.
  for (const configuration of consumer.serverRendered ? ['production', 'development'] : ['production']) {
    const output = app.run(`npx ng build --configuration ${configuration}`);
    assert(!/warning|error/i.test(output), `The ${configuration} build complained:\n${output}`);
    await useApp(join(app.folder, 'dist/app/browser'), consumer);
  }
}

const known = CONSUMERS.map(({ name }) => name);
const chosen = process.argv.slice(2);
const tally = new Tally();
for (const name of chosen.length > 0 ? chosen : known) {
  const consumer = CONSUMERS.find((each) => each.name === name);
  assert(consumer, `There is no consumer "${name}". Choose from: ${known.join(', ')}.`);
  console.log(`${name}: Angular ${consumer.angular}, installed from ${consumer.install}`);
  await tally.attempt(name, () => tryConsumer(consumer));
}
tally.finish();
