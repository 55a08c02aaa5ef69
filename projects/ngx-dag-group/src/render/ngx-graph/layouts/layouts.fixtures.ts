import { Component, Input, signal, type Provider } from '@angular/core';
import { judge } from '@support/judge';
import { mountHost, type Mounted } from '@support/mounted';
import type { Graph, Layout } from '@swimlane/ngx-graph';
import type { DagProblem, GraphData, GraphInput, Point } from 'ngx-dag-group/core';
import { centerOf } from 'ngx-dag-group/internal';
import type { Observable } from 'rxjs';
import { DagGroupComponent } from '../../../components/dag-group.component';
import { viewOf } from '../../attached-view';
import type { NgxGraphLayout } from '../layout-extension';
import { provideNgxGraphLayouts } from './provide-layouts';

interface Setup {
  data: GraphInput;
  layout?: NgxGraphLayout;
  settings?: object;
  combo?: object;
}

@Component({
  imports: [DagGroupComponent],
  template: `
    <dag-group
      style="height: 100%"
      [data]="setup().data"
      [layout]="setup().layout"
      [layoutSettings]="setup().settings"
      [combo]="setup().combo"
      [animated]="false"
      (problem)="problems.push($event)"
    />
  `,
})
export class LayoutHost {
  readonly setup = signal<Setup>({ data: { nodes: [] } });
  readonly problems: DagProblem[] = [];

  @Input() set start(setup: Setup) {
    this.setup.set(setup);
  }
}

export type Shown = Mounted<LayoutHost>;

export function show(start: Setup, providers: Provider[] = [provideNgxGraphLayouts()]): Promise<Shown> {
  return mountHost(LayoutHost, { start }, providers);
}

export function layoutOf(run: (graph: Graph) => Graph | Observable<Graph>): Layout {
  return { run, updateEdge: (graph) => graph };
}

/** Puts the nodes under each other, which our layout never does with a chain. */
export function inColumn(graph: Graph, step = 200): Graph {
  graph.nodes.forEach((node, i) => (node.position = { x: 0, y: step * i }));
  return graph;
}

export function withStyles(data: GraphData, styles: Record<string, object>): GraphData {
  return { ...data, combos: data.combos.map((combo) => ({ ...combo, style: { ...styles[combo.id] } })) };
}

export function loopOf({ service }: Shown) {
  return viewOf(service)!.loop;
}

/** From the centre of one item to that of another, in the graph's pixels. */
export function stepFrom(shown: Shown, from: string, to: string): Point {
  const [a, b] = [from, to].map((id) => centerOf(loopOf(shown).scene!.drawing.box(id)!));
  return { x: Math.round(b.x - a.x) + 0, y: Math.round(b.y - a.y) + 0 };
}

export function faultsIn(shown: Shown) {
  return verdictOn(shown).faults;
}

export function verdictOn(shown: Shown) {
  const { drawing, fold } = loopOf(shown).scene!;
  const boxes = new Map(fold.items().map((id) => [id, drawing.box(id)!]));
  return judge(fold.graph, { boxes, routes: fold.edges().map(({ id }) => drawing.route(id)!) });
}
