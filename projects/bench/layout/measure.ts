/** The child process of the benchmark: takes one measurement, and sends each result as it comes. */
import { judge, type JudgedDrawing, type Verdict } from '@support/judge';
import { layoutGraph } from 'ngx-dag-group/core';
import { AutoLayout, DEFAULT_SETTINGS, Fold, type LayoutInput } from 'ngx-dag-group/internal';
import { DEFAULT_NODE_SIZE, DEFAULT_PADDING } from '../../ngx-dag-group/core/layout/defaults';
import { finish } from '../../ngx-dag-group/core/steps';
import { load } from './graphs';
import { engineOf, ours, PEER_SETTINGS, WRAPPED_SETTINGS, type EngineName } from './peers';

export interface Job {
  readonly kind: 'layout' | 'wrapping' | 'memory' | 'toggle' | 'steps';
  readonly source: string;
  readonly engine?: EngineName;
  readonly runs?: number;
  readonly judged?: boolean;
  /** Leaves out the warm-up on a small graph. */
  readonly cold?: boolean;
}

/** `start` begins a stretch that the time limit covers, and `ms` ends it. */
export interface Message {
  readonly start?: true;
  readonly ms?: number;
  readonly verdict?: Verdict;
  readonly error?: string;
  /** In bytes: what a layout keeps, and the most that the process ever held. */
  readonly memory?: { readonly kept: number; readonly peak: number };
}

/** An engine gets no further run once its runs have taken this long. Ours gets five at least, and so does a cold one. */
const ENOUGH_MS = 4000;
const ELEMENTS_PER_FIGURE = 4000;
/** CPU time counts the compiler's threads too, so rounds count only once the process has used this much, in µs. */
const WARM_UP = 4_000_000;
const TOGGLES = 200;
const SCREEN = { width: 1280, height: 800 };

function send(message: Message): Promise<unknown> {
  return new Promise((resolve) => process.send!(message, resolve));
}

async function layout({ source, engine = 'ours', runs = 1, judged, cold }: Job): Promise<void> {
  const run = await engineOf(engine);
  if (!cold) await run(load('pipeline:100'));
  let drawing: JudgedDrawing | undefined;
  const leastRuns = cold || engine === 'ours' ? 5 : 1;
  let total = 0;
  for (let done = 0; done < runs; done++) {
    if (done >= leastRuns && total >= ENOUGH_MS) break;
    const graph = load(source);
    drawing = undefined;
    await send({ start: true });
    const start = performance.now();
    drawing = await run(graph);
    const ms = performance.now() - start;
    total += ms;
    await send({ ms });
  }
  if (judged) await send({ verdict: judge(load(source), drawing!) });
}

/**
 * The CPU time of four layouts by turns, so that all meet the same compiler and the same machine: `layoutGraph` without
 * wrapping and with it, and the same two as a view makes them before it shows them. A small graph is laid out many times
 * for each figure.
 */
async function wrapping({ source, runs = 1 }: Job): Promise<void> {
  const graph = load(source);
  const inView = (aspectRatio?: number): void => {
    const fold = new Fold(graph, new Set());
    const settings = { ...DEFAULT_SETTINGS, aspectRatio };
    const drawing = finish(new AutoLayout().run({ ...inputOf(fold), settings }, 'all'));
    for (const id of fold.items()) drawing.box(id);
    for (const { id } of graph.edges) drawing.route(id);
  };
  const layouts = [
    (): unknown => layoutGraph(graph, PEER_SETTINGS),
    (): unknown => layoutGraph(graph, WRAPPED_SETTINGS),
    (): unknown => inView(),
    (): unknown => inView(WRAPPED_SETTINGS.aspectRatio),
  ];
  const repeats = Math.ceil(ELEMENTS_PER_FIGURE / (graph.nodes.length + graph.edges.length));
  while (process.cpuUsage().user < WARM_UP) for (const layOut of layouts) layOut();
  for (let round = 0; round < runs; round++) {
    await send({ start: true });
    const times: number[] = [];
    for (let turn = 0; turn < layouts.length; turn++) {
      // In a fixed order, the full garbage collections keep falling on the same layout.
      const index = (round + turn) % layouts.length;
      const before = process.cpuUsage();
      for (let i = 0; i < repeats; i++) layouts[index]();
      const { user, system } = process.cpuUsage(before);
      times[index] = (user + system) / 1000 / repeats;
    }
    for (const ms of times) await send({ ms });
  }
}

async function memory({ source }: Job): Promise<void> {
  const heap = (): number => {
    gc!();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  ours(load('pipeline:100'));
  const graph = load(source);
  const before = heap();
  const drawing = ours(graph);
  const kept = heap() - before;
  if (drawing.routes.length !== graph.edges.length) throw new Error('edges are missing');
  await send({ memory: { kept, peak: process.resourceUsage().maxRSS * 1024 } });
}

function inputOf(fold: Fold): LayoutInput {
  const combo = { paddingFor: () => DEFAULT_PADDING };
  return { fold, settings: DEFAULT_SETTINGS, sizeOf: () => DEFAULT_NODE_SIZE, comboOf: () => combo };
}

/** Closes and opens combos from all over the graph, and each time reads all that a screen at that combo shows. */
async function toggle({ source }: Job): Promise<void> {
  const graph = load(source);
  const engine = new AutoLayout();
  finish(engine.run(inputOf(new Fold(graph, new Set())), 'all'));
  const times: number[] = [];
  for (let i = 0; i < 2 * TOGGLES; i++) {
    const { id } = graph.combos[Math.floor((Math.floor(i / 2) * graph.combos.length) / TOGGLES)];
    const start = performance.now();
    const drawing = finish(engine.run(inputOf(new Fold(graph, new Set(i % 2 ? [] : [id]))), []));
    const { items, edges } = drawing.query({ ...drawing.box(id)!, ...SCREEN });
    for (const item of items) drawing.box(item);
    for (const edge of edges) drawing.route(edge);
    times.push(performance.now() - start);
  }
  for (const ms of times) await send({ ms });
}

/** The time of each stretch between two yields. */
async function steps({ source }: Job): Promise<void> {
  const run = new AutoLayout().run(inputOf(new Fold(load(source), new Set())), 'all');
  const times: number[] = [];
  for (let done = false; !done;) {
    const start = performance.now();
    done = run.next().done!;
    times.push(performance.now() - start);
  }
  for (const ms of times) await send({ ms });
}

const job = JSON.parse(process.argv[2]) as Job;
const take = { layout, wrapping, memory, toggle, steps }[job.kind];
void take(job)
  .catch((error: unknown) => send({ error: error instanceof Error ? error.message : String(error) }))
  .finally(() => process.disconnect());
