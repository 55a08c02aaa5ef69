import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { build } from './run';

interface RunningServer {
  url: string;
  close(): void;
}

/** Serves a built application on 127.0.0.1. Unknown routes get `index.html`; port 0 takes a free one. */
export async function serveFolder(folder: string, port = 0): Promise<RunningServer> {
  // The browser keeps the compiled code only of scripts that it may cache.
  const server = createServer(sirv(folder, { single: true, maxAge: 3600, immutable: true })).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** Serves an application of the workspace that is already built. */
export function serveBuilt(project: string, port = 0): Promise<RunningServer> {
  const folder = `dist/${project}/browser`;
  if (!existsSync(folder)) throw new Error(`${folder} is missing: run "npx ng build ${project}".`);
  return serveFolder(folder, port);
}

/** Builds an application of the workspace, unless `SKIP_BUILD` is set, and serves it. */
export function serveProject(project: string, port = 0): Promise<RunningServer> {
  build(project);
  return serveBuilt(project, port);
}
