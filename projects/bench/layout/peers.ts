import type { JudgedDrawing } from '@support/judge';
import type { Format } from '@hpcc-js/wasm-graphviz';
import type { ElkExtendedEdge, ElkNode } from 'elkjs';
import { layoutGraph, type Box, type Graph, type LayoutOptions, type NodeModel, type Point } from 'ngx-dag-group/core';

/** Lays out a graph from left to right with every combo open, nodes of 120 × 36, and gaps of 24 and 48. */
export type Engine = (graph: Graph) => JudgedDrawing | Promise<JudgedDrawing>;
export type EngineName = 'ours' | 'elk' | 'graphviz' | 'dagre';

const NODE = { width: 120, height: 36 };
const NODE_GAP = 24;
const RANK_GAP = 48;

export const PEER_SETTINGS: LayoutOptions = {
  collapsed: [],
  nodeSize: NODE,
  nodeGap: NODE_GAP,
  rankGap: RANK_GAP,
  positions: 'ignore',
};

export const WRAPPED_SETTINGS: LayoutOptions = { ...PEER_SETTINGS, aspectRatio: 16 / 9 };

export function ours(graph: Graph): JudgedDrawing {
  return layoutGraph(graph, PEER_SETTINGS);
}

/** Loads an engine. A peer's code is loaded only in the process that runs it. */
export function engineOf(name: EngineName): Promise<Engine> {
  return { ours: async (): Promise<Engine> => ours, elk, graphviz, dagre }[name]();
}

function around({ x, y, width, height }: Box): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function endOf(id: string, port: unknown): string {
  return port ? `${id}:${String(port)}` : id;
}

/** A node for ELK. One with ports, which are on its left and right, has its own size and keeps them where they are. */
function leafOf({ id, style }: NodeModel): ElkNode {
  const ports = style?.['ports'] as { key: string; placement: number[] }[] | undefined;
  if (!ports) return { id, ...NODE };
  const [width, height] = style!['size'] as number[];
  return {
    id,
    width,
    height,
    layoutOptions: { 'elk.portConstraints': 'FIXED_POS' },
    ports: ports.map(({ key, placement: [x, y] }) => ({
      id: endOf(id, key),
      x: x * width,
      y: y * height,
      width: 0,
      height: 0,
      layoutOptions: { 'elk.port.side': x ? 'EAST' : 'WEST' },
    })),
  };
}

async function elk(): Promise<Engine> {
  const engine = new (await import('elkjs')).default();
  const spacing = {
    'elk.spacing.nodeNode': `${NODE_GAP}`,
    'elk.layered.spacing.nodeNodeBetweenLayers': `${RANK_GAP}`,
    'elk.padding': '[top=40,left=20,bottom=20,right=20]',
  };
  return async (graph) => {
    const build = (id: string): ElkNode =>
      graph.childrenOf(id).length > 0
        ? { id, layoutOptions: spacing, children: graph.childrenOf(id).map(build) }
        : leafOf(graph.item(id)!);
    const root: ElkNode = await engine.layout({
      id: '__root',
      layoutOptions: {
        ...spacing,
        'elk.algorithm': 'layered',
        'elk.direction': 'RIGHT',
        'elk.hierarchyHandling': 'INCLUDE_CHILDREN',
        'elk.json.edgeCoords': 'ROOT',
        'elk.json.shapeCoords': 'ROOT',
      },
      children: graph.childrenOf().map(build),
      edges: graph.edges.map(({ source, target, style }, i) => ({
        id: `__e${i}`,
        sources: [endOf(source, style?.['sourcePort'])],
        targets: [endOf(target, style?.['targetPort'])],
      })),
    });
    const items = [...(root.children ?? [])];
    for (const item of items) for (const child of item.children ?? []) items.push(child);
    const pointsOf = ({ sections = [] }: ElkExtendedEdge): Point[] =>
      sections.flatMap(({ startPoint, bendPoints = [], endPoint }) => [startPoint, ...bendPoints, endPoint]);
    return {
      boxes: new Map(items.map((item) => [item.id, item as Box])),
      routes: root.edges!.map((edge) => {
        const { source, target } = graph.edges[Number(edge.id.slice('__e'.length))];
        return { source, target, points: pointsOf(edge) };
      }),
    };
  };
}

interface DotOutput {
  objects: { _gvid: number; name: string; bb?: string; pos?: string }[];
  edges?: { tail: number; head: number; pos?: string }[];
}

async function graphviz(): Promise<Engine> {
  const engine = await (await import('@hpcc-js/wasm-graphviz')).Graphviz.load();
  const quote = (text: string): string => JSON.stringify(text);
  const numbers = (text: string): number[] => text.split(',').map(Number);
  return (graph) => {
    const isCluster = (id: string): boolean => graph.childrenOf(id).length > 0;
    if (graph.edges.some(({ source, target }) => isCluster(source) || isCluster(target))) {
      throw new Error('no edges that end on a cluster');
    }
    const body = (parent?: string): string =>
      graph
        .childrenOf(parent)
        .map((id) => (isCluster(id) ? `subgraph ${quote(`cluster_${id}`)} {margin=20;${body(id)}}` : `${quote(id)};`))
        .join('');
    const source = [
      `digraph{rankdir=LR;splines=polyline;nodesep=${NODE_GAP / 72};ranksep=${RANK_GAP / 72};edge[arrowhead=none];`,
      `node[shape=box,fixedsize=true,label="",width=${NODE.width / 72},height=${NODE.height / 72}];${body()}`,
      ...graph.edges.map((edge) => `${quote(edge.source)}->${quote(edge.target)};`),
      '}',
    ].join('');
    const { objects, edges = [] } = JSON.parse(engine.layout(source, 'json0' as Format, 'dot')) as DotOutput;
    const boxes = new Map<string, Box>();
    for (const { name, bb, pos } of objects) {
      const [x, y, right, bottom] = numbers(bb ?? pos!);
      if (bb) boxes.set(name.slice('cluster_'.length), { x, y, width: right - x, height: bottom - y });
      else boxes.set(name, around({ x, y, ...NODE }));
    }
    const names = new Map(objects.map(({ _gvid, name }) => [_gvid, name]));
    const routes = edges.map(({ tail, head, pos = '' }) => ({
      source: names.get(tail)!,
      target: names.get(head)!,
      points: pos
        .split(' ')
        .filter((text) => /^[-\d]/.test(text))
        .map(numbers)
        .map(([x, y]) => ({ x, y })),
    }));
    return { boxes, routes };
  };
}

async function dagre(): Promise<Engine> {
  const { graphlib, layout } = await import('@dagrejs/dagre');
  return (graph) => {
    const model = new graphlib.Graph({ compound: true, multigraph: true });
    model.setGraph({ rankdir: 'LR', nodesep: NODE_GAP, ranksep: RANK_GAP });
    for (const { id } of graph.nodes) model.setNode(id, { ...NODE });
    for (const { id } of graph.combos) model.setNode(id, {});
    for (const { id, combo } of graph.nodes.concat(graph.combos)) if (combo) model.setParent(id, combo);
    graph.edges.forEach(({ source, target }, i) => model.setEdge(source, target, {}, `e${i}`));
    layout(model);
    return {
      boxes: new Map(model.nodes().map((id) => [id, around(model.node(id))])),
      routes: model.edges().map((edge) => ({ source: edge.v, target: edge.w, points: model.edge(edge).points })),
    };
  };
}
