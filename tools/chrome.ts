import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

/** Keeps the browser from calling home, which is slow and noisy on a closed network. */
export const CHROME_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-dev-shm-usage',
  '--disable-domain-reliability',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  '--no-pings',
];

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome', 'chrome.exe'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_APPS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

function usualPlaces(): string[] {
  const { env } = process;
  const inFolders = (folders: (string | undefined)[], files: string[]): string[] =>
    files.flatMap((file) => folders.flatMap((folder) => (folder ? [join(folder, file)] : [])));
  return [
    ...inFolders(env['PATH']?.split(delimiter) ?? [], COMMANDS),
    ...inFolders(
      ['/Applications', join(homedir(), 'Applications')],
      MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`),
    ),
    ...inFolders([env['PROGRAMFILES'], env['PROGRAMFILES(X86)'], env['LOCALAPPDATA']], WINDOWS_APPS),
  ];
}

/** The path of a Chrome: `CHROME_BIN`, else an installed one, else the Linux binary from npm. */
export async function findChrome(): Promise<string> {
  const chosen = process.env['CHROME_BIN'];
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROME_BIN is "${chosen}", and there is no such file.`);
    return chosen;
  }
  const installed = usualPlaces().find((path) => existsSync(path) && statSync(path).isFile());
  if (installed) return installed;
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('Chrome was not found. Install Chrome or Chromium, or set CHROME_BIN to its path.');
  }
  // Only the binary is taken: the package's own flags include --single-process, which allows one browser context.
  const { default: chromium } = await import('@sparticuz/chromium');
  return chromium.executablePath();
}
