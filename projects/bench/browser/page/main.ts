import { hub, pipeline, wide } from '@support/workload';
import { layoutGraph, readGraph, type GraphData } from 'ngx-dag-group/core';
import { NODE_SIZE, painted, timed, type Gesture, type Shown, type ShowOptions, type Status } from './contestant';
import { MESSAGE_INTERVAL_MS, statusFeed } from './feed';
import type { EditsBench } from './edits';

const LIBRARIES = {
  ours: () => import('./ours'),
  g6: () => import('./g6'),
  'ngx-graph': () => import('./ngx-graph'),
};
const WORKLOADS = { pipeline, wide, hub };
/** A live feed goes on for this long and this many frames, whichever ends later. */
const FEED = { ms: 3000, frames: 8 };
const NEIGHBOURHOOD = { nodes: 50, steps: 2 };

export type Library = keyof typeof LIBRARIES;
export type Workload = `${keyof typeof WORKLOADS}:${number}`;

function withPositions(data: GraphData): GraphData {
  const { boxes } = layoutGraph(readGraph(data), { nodeSize: NODE_SIZE });
  const nodes = data.nodes.map((node) => {
    const { x, y, width, height } = boxes.get(node.id)!;
    return { ...node, style: { x: x + width / 2, y: y + height / 2 } };
  });
  return { ...data, nodes };
}

/** The fewest nodes, from the middle one on, whose neighbourhood has `NEIGHBOURHOOD.nodes` nodes or more. */
function neighbourhoodIn({ nodes, edges }: GraphData): string[] {
  const starts: string[] = [];
  const walk = (from: 'source' | 'target', to: 'source' | 'target'): Set<string> => {
    const found = new Set(starts);
    for (let step = 0; step < NEIGHBOURHOOD.steps; step++) {
      for (const edge of edges.filter((each) => found.has(each[from]))) found.add(edge[to]);
    }
    return found;
  };
  while (new Set([...walk('source', 'target'), ...walk('target', 'source')]).size < NEIGHBOURHOOD.nodes) {
    starts.push(nodes[Math.floor(nodes.length / 2) + starts.length].id);
  }
  return starts;
}

/** Times one library on one graph. All times are in milliseconds, and end when the frame has been painted. */
class Bench {
  private shown?: Shown;
  private makeData?: () => GraphData;
  private nextMessage?: ReturnType<typeof statusFeed>;
  private readonly statuses = new Map<string, Status>();
  private middle = { node: '', combo: '' };

  /** Loading the library, making the graph and working out given positions are not timed. */
  async show(
    library: Library,
    workload: Workload,
    options: ShowOptions,
  ): Promise<{ first: number; longestTask: number }> {
    const [kind, size] = workload.split(':');
    // Made again when it is needed, since keeping it would add to the heap that is measured.
    this.makeData = (): GraphData => WORKLOADS[kind as keyof typeof WORKLOADS](Number(size));
    const data = this.makeData();
    const { id, combo } = data.nodes[Math.floor(data.nodes.length / 2)];
    this.middle = { node: id, combo: combo! };
    if (options.live) this.nextMessage = statusFeed(data.nodes.map((node) => node.id));
    const { start } = await LIBRARIES[library]();
    const show = await start(
      document.getElementById('stage')!,
      options.positioned ? withPositions(data) : data,
      options,
    );
    await painted();
    await painted();

    // A chain of messages is held up by every task, and by every frame.
    const { port1, port2 } = new MessageChannel();
    let beat = performance.now();
    let longestTask = 0;
    port1.onmessage = (): void => {
      const now = performance.now();
      longestTask = Math.max(longestTask, now - beat);
      beat = now;
      port2.postMessage(0);
    };
    port2.postMessage(0);
    const first = await timed(async () => (this.shown = await show()));
    port1.close();
    return { first, longestTask };
  }

  /** Closes and opens the combo around the middle node. */
  async toggle(fitted: boolean, count: number): Promise<number[]> {
    await this.look(fitted);
    const times = [];
    for (let i = 0; i < count; i++) {
      times.push(await timed(() => this.shown!.setCollapsed(this.middle.combo, i % 2 === 0)));
    }
    return times;
  }

  /** Goes from the whole graph to a neighbourhood of the middle node. The way back is not timed. */
  async neighbourhood(count: number): Promise<number[]> {
    const starts = neighbourhoodIn(this.makeData!());
    const times = [];
    for (let i = 0; i < count; i++) {
      await this.look(false);
      times.push(await timed(() => this.shown!.showOnly!(starts, NEIGHBOURHOOD.steps)));
      const drawn = document.querySelectorAll('[data-node-id]').length;
      if (drawn < NEIGHBOURHOOD.nodes || drawn > 2 * NEIGHBOURHOOD.nodes) {
        throw new Error(`The neighbourhood has ${drawn} nodes.`);
      }
      await this.shown!.showOnly!([], 0);
    }
    return times;
  }

  async gesture(gesture: Gesture, fitted: boolean, frames: number): Promise<number[]> {
    await this.look(fitted);
    const { frame, end } = this.shown!.begin(gesture, fitted ? 10 : 40);
    const times = [];
    for (let i = 1; i <= frames; i++) times.push(await timed(() => frame(i)));
    await end();
    return times;
  }

  /** Pans while a feed changes statuses. A library that is busy misses messages, and does not have to catch up. */
  async panWithFeed(fitted: boolean): Promise<number[]> {
    await this.look(fitted);
    const { frame, end } = this.shown!.begin('pan', fitted ? 10 : 40);
    const messages: Promise<void>[] = [];
    const feed = setInterval(() => messages.push(this.sendMessage()), MESSAGE_INTERVAL_MS);
    const times: number[] = [];
    const start = performance.now();
    // From one frame's end to the next, so that a message between two frames counts too.
    for (let last = start; last - start < FEED.ms || times.length < FEED.frames; last += times.at(-1)!) {
      await timed(() => frame(times.length + 1));
      times.push(performance.now() - last);
    }
    clearInterval(feed);
    await Promise.all([...messages, end()]);
    if (messages.length === 0) throw new Error('No message of the feed was sent.');
    this.shown!.checkStatuses(this.statuses);
    return times;
  }

  /** Times single messages of the feed, up to the final picture, in a view that holds still. */
  async messages(fitted: boolean, count: number): Promise<number[]> {
    await this.look(fitted);
    const times = [];
    for (let i = 0; i < count; i++) times.push(await timed(() => this.sendMessage()));
    this.shown!.checkStatuses(this.statuses);
    return times;
  }

  private sendMessage(): Promise<void> {
    const changes = this.nextMessage!();
    for (const [id, status] of changes) this.statuses.set(id, status);
    return this.shown!.setStatuses(changes);
  }

  private async look(fitted: boolean): Promise<void> {
    await this.shown!.look(this.middle.node, fitted);
    await painted();
    await painted();
  }
}

declare global {
  const bench: Bench;
  const editsBench: EditsBench;
  function loadEditsBench(): Promise<void>;
}

Object.assign(window, {
  bench: new Bench(),
  async loadEditsBench() {
    const { EditsBench } = await import('./edits');
    Object.assign(window, { editsBench: new EditsBench() });
  },
});
