// Runs before anything is installed, so it is plain JavaScript and imports only from Node.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const needed = Object.keys({ ...dependencies, ...devDependencies }).map((name) => `${name}/package.json`);
// npm writes this file last, so it is absent after an install that was cut short.
needed.push('.package-lock.json');

if (!needed.every((file) => existsSync(`node_modules/${file}`))) {
  console.log('Installing dependencies…');
  // No dependency needs its install script, and ours (`prepare`) builds the package, which is not needed here.
  execSync('npm install --no-save --include=dev --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' });
}
