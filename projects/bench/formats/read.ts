/** Measures the time and memory that each reader of diagram files takes: `npm run bench:formats`. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { pipelineTexts } from '@support/diagram-texts';
import { readDot, readElk, readGraphml, readMermaid } from 'ngx-dag-group/formats';

const READERS = { dot: readDot, mermaid: readMermaid, graphml: readGraphml, elk: readElk };
const SIZES = [10_000, 100_000];
const ROUNDS = 3;
const MB = 1e6;

type Format = keyof typeof READERS;

function measure(format: Format, size: number): string {
  const bytes = Buffer.from(pipelineTexts(size)[format]());
  const heap = (): number => {
    gc!();
    return process.memoryUsage().heapUsed;
  };
  const heapBefore = heap();
  const residentBefore = process.memoryUsage().rss;
  const round = (): { milliseconds: number; kept: number; peak: number } => {
    heap();
    const start = process.cpuUsage();
    const graph = READERS[format](bytes);
    const { user, system } = process.cpuUsage(start);
    const kept = heap() - heapBefore;
    if (graph.nodes.length !== size) throw new Error(`Read ${graph.nodes.length} nodes.`);
    return { milliseconds: (user + system) / 1000, kept, peak: process.resourceUsage().maxRSS * 1024 - residentBefore };
  };
  const rounds = Array.from({ length: ROUNDS }, round);
  const [{ kept, peak }] = rounds;
  const fastest = Math.min(...rounds.map(({ milliseconds }) => milliseconds));
  return (
    `${format}, ${size} nodes, ${(bytes.length / MB).toFixed(1)} MB: ${Math.round(fastest)} ms of CPU, ` +
    `${Math.round(peak / MB)} MB at the peak, ${Math.round(kept / MB)} MB kept`
  );
}

const [, , format, size] = process.argv;
if (format) console.log(measure(format as Format, Number(size)));
else {
  // Each gets a process, so that the peak is its own.
  const script = ['--expose-gc', ...process.execArgv, fileURLToPath(import.meta.url)];
  for (const name of Object.keys(READERS)) {
    for (const nodes of SIZES) execFileSync(process.execPath, [...script, name, String(nodes)], { stdio: 'inherit' });
  }
}
