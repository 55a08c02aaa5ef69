import { DagError, type Box, type Fields, type Graph, type Point } from 'ngx-dag-group/core';
import { Builder, centerOf, checkLimit, finish, ORIGIN, quote, shifted, type Draft } from 'ngx-dag-group/internal';
import { leaveUncut } from '../drawing/file-builder';
import { sourceOf, type FileInput, type FileOptions } from '../text/source';
import { Keys } from './keys';
import type { EdgeLook, ItemLook } from './look';
import { plainEdgeLook, plainItemLook } from './plain-look';
import { addPorts, type ReadEdge, type ReadItem } from './ports';
import { childOf, childrenOf, declaredEncoding, nameOf, parseDocument, type XmlElement } from './xml';
import { yedEdgeLook } from './yed-edge';
import { yedItemLook } from './yed-node';
import { imagesIn, type ImageOf } from './yed-shapes';

/** The dot at which the ends of a hyperedge meet. */
const JUNCTION = { type: 'circle', style: { size: 8, label: false } };

/** Where a `<graph>` lies. */
interface Scope {
  readonly combo?: string;
  readonly depth: number;
  /** What its coordinates are moved by. */
  readonly shift: Point;
}

/**
 * Reads GraphML: nested graphs, typed keys with their defaults, ports, and the looks that yEd and Gephi save. The values
 * of keys are in each element's `data`. Nothing that the file refers to is fetched.
 *
 * @throws DagError if the input is not GraphML, contradicts itself or is over a limit.
 *
 * @example
 * ```ts
 * const graph = readGraphml(await file.arrayBuffer());
 * ```
 */
export function readGraphml(input: FileInput, options?: FileOptions): Graph {
  const { text, warnings } = sourceOf(input, options, declaredEncoding);
  const root = parseDocument(text);
  const [graph, ...others] = childrenOf(root, 'graph');
  if (nameOf(root) !== 'graphml' || !graph) {
    const fault = nameOf(root) === 'graphml' ? 'it has no <graph>' : `its root is ${quote(root.name)}`;
    throw new DagError('not-a-graph', `This XML is not GraphML: ${fault}.`);
  }
  const builder = new Builder();
  for (const warning of warnings) builder.warn(warning);
  const reader = new GraphmlReader(new Keys(root), root, builder);
  if (others.length > 0) reader.warn(`The file has ${others.length + 1} graphs. Only the first is read.`);
  return reader.read(graph);
}

/** Collects items and edges first, as the ports of an item depend on its edges, which may come anywhere. */
class GraphmlReader {
  private readonly items: ReadItem[] = [];
  private readonly edges: ReadEdge[] = [];
  private readonly edgeIds = new Set<string>();
  private readonly imageOf: ImageOf;

  constructor(
    private readonly keys: Keys,
    root: XmlElement,
    private readonly builder: Builder,
  ) {
    this.imageOf = imagesIn(keys.yedContent(root, 'resources'));
  }

  read(graph: XmlElement): Graph {
    this.readMembers(graph, { depth: 0, shift: ORIGIN });
    addPorts(this.items, this.edges);
    for (const { kind, draft, style } of this.items) this.builder.add(kind, { ...draft, style }, () => 'a <node>');
    for (const { draft, style } of this.edges) this.builder.add('edge', { ...draft, style }, () => 'an <edge>');
    const data = this.keys.valuesOf(graph);
    return finish(this.builder.build(Object.keys(data).length > 0 ? { data } : {}));
  }

  warn(message: string, ids: readonly string[] = []): void {
    this.builder.warn({ code: 'bad-value', message, ids });
  }

  private readMembers(graph: XmlElement, scope: Scope): void {
    const isDirected = graph.attributes['edgedefault'] !== 'undirected';
    for (const element of childrenOf(graph)) {
      const name = nameOf(element);
      if (name === 'node') this.readNode(element, scope);
      else if (name === 'edge') this.readEdge(element, scope, { isDirected });
      else if (name === 'hyperedge') this.readHyperedge(element, scope);
    }
    this.warnOfLocator(graph, scope.combo);
  }

  private readNode(node: XmlElement, scope: Scope): void {
    const { id } = node.attributes;
    const inner = childOf(node, 'graph');
    const values = { ...(inner && this.keys.valuesOf(inner)), ...this.keys.valuesOf(node) };
    const graphics = this.keys.yedContent(node, 'nodegraphics');
    const look: ItemLook = graphics
      ? yedItemLook(graphics, this.imageOf, inner && childrenOf(inner, 'node'))
      : plainItemLook(node, values, this.keys);
    const box = look.box && shifted(look.box, scope.shift);
    const style = { ...look.style, ...(box && boxStyle(box, look, { isCombo: !!inner })), labelText: look.label };
    if (!box) leaveUncut(style, look.label ?? id ?? '');
    this.items.push({
      kind: inner ? 'combo' : 'node',
      draft: { id, combo: scope.combo, type: look.type, data: values },
      style,
      box,
      portNames: portNamesIn(node),
    });
    this.warnOfLocator(node, id);
    if (!inner) return;
    checkLimit('depth', scope.depth + 1, [id]);
    const shift = shifted(scope.shift, look.memberShift ?? ORIGIN);
    this.readMembers(inner, { combo: id, depth: scope.depth + 1, shift });
  }

  private readEdge(edge: XmlElement, scope: Scope, graph: { isDirected: boolean }): void {
    const { id, source, target, sourceport, targetport, directed = String(graph.isDirected) } = edge.attributes;
    const values = this.keys.valuesOf(edge);
    const graphics = this.keys.yedContent(edge, 'edgegraphics');
    const look: EdgeLook = graphics ? yedEdgeLook(graphics) : plainEdgeLook(edge, values, this.keys);
    const bends = (look.bends ?? []).map((bend) => shifted(bend, scope.shift));
    const style: Draft = {
      endArrow: /^(false|0)$/.test(directed) ? false : undefined,
      ...look.style,
      labelText: look.label,
      sourcePort: sourceport,
      targetPort: targetport,
      controlPoints: bends.length > 0 ? bends.map(({ x, y }) => [x, y]) : undefined,
    };
    // NetworkX numbers the edges of each pair of nodes from 0, so ids recur.
    const isTaken = this.edgeIds.has(id);
    this.edgeIds.add(id);
    const data = isTaken && id !== undefined ? { id, ...values } : values;
    const draft = { id: isTaken ? undefined : id, source, target, type: look.type, data };
    this.edges.push({ draft, style, bends, aims: look.aims });
    if (childOf(edge, 'graph')) this.warn(`The graph inside the edge from ${quote(`${source}`)} is not read.`);
  }

  /** A hyperedge becomes a dot, with an edge for each of its ends. */
  private readHyperedge(hyperedge: XmlElement, { combo }: Scope): void {
    const id = `hyperedge:${hyperedge.attributes['id'] ?? this.items.length}`;
    const draft = { id, combo, type: JUNCTION.type, data: this.keys.valuesOf(hyperedge) };
    this.items.push({ kind: 'node', draft, style: { ...JUNCTION.style }, portNames: [] });
    for (const { attributes } of childrenOf(hyperedge, 'endpoint')) {
      const { node, port, type } = attributes;
      if (type === 'out') {
        this.edges.push({
          draft: { source: node, target: id },
          style: { sourcePort: port, endArrow: false },
          bends: [],
        });
      } else {
        const style = { targetPort: port, endArrow: type === 'in' };
        this.edges.push({ draft: { source: id, target: node }, style, bends: [] });
      }
    }
  }

  private warnOfLocator(element: XmlElement, id: string | undefined): void {
    if (!childOf(element, 'locator')) return;
    const owner = id === undefined ? 'the graph' : quote(id);
    this.warn(`The content of ${owner} is in another file, which is not loaded.`, id === undefined ? [] : [id]);
  }
}

function boxStyle(box: Box, look: ItemLook, { isCombo }: { isCombo: boolean }): Fields {
  const size = [box.width, box.height];
  // The box of a closed group is its closed one. Opened, it is fitted around its members.
  if (look.memberShift) return { ...centerOf(box) };
  return { ...centerOf(box), size, keepSize: isCombo || undefined };
}

/** Ports can hold ports, and edges name them all alike. */
function portNamesIn(owner: XmlElement): string[] {
  const ports = childrenOf(owner, 'port');
  for (const port of ports) for (const inner of childrenOf(port, 'port')) ports.push(inner);
  return ports.flatMap(({ attributes }) => attributes['name'] ?? []);
}
