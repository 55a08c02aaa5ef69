import { createComponent } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { pipeline } from '@support/workload';
import { DagGroupComponent, type ComboService } from 'ngx-dag-group';
import { readGraph, type GraphData } from 'ngx-dag-group/core';
import { NODE_SIZE, painted, timed } from './contestant';

const SIZE = 100_000;
/** With features, one node in so many is hidden, and as many edges name ports. */
const FEATURE_STRIDE = 50;

/** `plain` is `pipeline:100000`. `features` has ports, wrapping and hiding too. `collapsed` has every combo closed. */
export type Variant = 'plain' | 'features' | 'collapsed';
export type Change = 'toggle' | 'add' | 'update' | 'setData' | 'reparent' | 'remove';

function dataOf(variant: Variant): GraphData {
  const { nodes, edges, combos } = pipeline(SIZE);
  if (variant === 'plain') return { nodes, edges, combos };
  if (variant === 'collapsed') {
    return { nodes, edges, combos: combos.map((combo) => ({ ...combo, style: { collapsed: true } })) };
  }
  const ported = new Set(edges.filter((_, i) => i % FEATURE_STRIDE === 0));
  const sources = new Set([...ported].map(({ source }) => source));
  const ports = [{ key: 'out', placement: [1, 0.25] }];
  return {
    combos,
    edges: edges.map((edge) => (ported.has(edge) ? { ...edge, style: { sourcePort: 'out' } } : edge)),
    nodes: nodes.map((node, i) => {
      if (sources.has(node.id)) return { ...node, style: { ports } };
      return i % FEATURE_STRIDE === FEATURE_STRIDE - 1 ? { ...node, style: { visibility: 'hidden' } } : node;
    }),
  };
}

/** Times changes to one large graph. Each time ends when the final picture has been painted. */
export class EditsBench {
  private data!: GraphData;
  private service!: ComboService;
  private settled!: () => Promise<void>;
  private middle = { node: '', combo: '', other: '' };

  /** The time that `readGraph` alone takes. */
  read(variant: Variant): number {
    const data = dataOf(variant);
    const start = performance.now();
    readGraph(data);
    return performance.now() - start;
  }

  /** The time of the first picture. */
  async show(variant: Variant): Promise<number> {
    const data = dataOf(variant);
    const host = document.getElementById('stage')!;
    const app = await createApplication();
    const { id, combo } = data.nodes[SIZE / 2];
    this.data = data;
    this.middle = {
      node: id,
      combo: combo!,
      other: data.nodes.slice(SIZE / 2).find((node) => node.combo !== combo)!.combo!,
    };
    this.settled = async (): Promise<void> => {
      await app.whenStable();
      while (host.querySelector('canvas[data-stale]')) await painted();
    };
    await painted();
    const time = await timed(() => {
      const view = createComponent(DagGroupComponent, { environmentInjector: app.injector });
      const inputs = {
        data,
        nodeSize: NODE_SIZE,
        animated: false,
        ...(variant === 'features' && { aspectRatio: 16 / 9 }),
      };
      for (const [name, value] of Object.entries(inputs)) view.setInput(name, value);
      host.append(view.location.nativeElement as HTMLElement);
      app.attachView(view.hostView);
      this.service = view.instance.service;
      return this.settled();
    });
    if (variant === 'collapsed' && !host.querySelector('[data-combo-id]')) throw new Error('No combo is drawn.');
    return time;
  }

  /** Makes a change several times, beside the middle node at zoom 1. It throws if one does not show. */
  async change(change: Change, count: number): Promise<number[]> {
    const times = [];
    for (let round = 0; round < count; round++) {
      this.service.focus(this.middle.combo, 1);
      await this.settled();
      await painted();
      const { make, isShown } = this.prepare(change, round);
      times.push(
        await timed(() => {
          make();
          return this.settled();
        }),
      );
      if (!isShown()) throw new Error(`Round ${round} of ${change} is not in the picture.`);
    }
    return times;
  }

  /** `reparent` and `remove` work on the nodes that `add` has made, and `setData` must come before all three. */
  private prepare(change: Change, round: number): { make(): void; isShown(): boolean } {
    const { service, data } = this;
    const { node, combo, other } = this.middle;
    const id = `new${round}`;
    const label = `${change} ${round}`;
    const hasLabel = (): boolean => service.getLabel(node) === label;
    const isIn = (parent: string): boolean => {
      const [inner, outer] = [id, parent].map((each) => service.boxOf(each));
      return (
        !!inner &&
        !!outer &&
        (['x', 'y'] as const).every((axis) => {
          const offset = inner[axis] - outer[axis];
          return offset > 0 && offset < (axis === 'x' ? outer.width : outer.height);
        })
      );
    };
    const add = (): void => {
      service.addNode({ id, combo });
      service.addEdge({ source: node, target: id });
    };
    const next = { ...data, nodes: data.nodes.map((each) => (each.id === node ? { ...each, data: { label } } : each)) };
    const isDrawn = (): boolean => !!document.querySelector(`[data-node-id="${node}"]`);
    return {
      toggle: { make: () => service.toggle(combo), isShown: () => round % 2 === 1 || !isDrawn() },
      update: { make: () => service.updateNode(node, { data: { label } }), isShown: hasLabel },
      setData: { make: () => service.setData(next), isShown: hasLabel },
      add: { make: add, isShown: () => isIn(combo) },
      reparent: { make: () => service.reparent(id, other), isShown: () => isIn(other) },
      remove: { make: () => service.removeNode(id), isShown: () => !isIn(other) },
    }[change];
  }
}
