import type { Direction, Graph } from 'ngx-dag-group/core';
import { ENDS, isDirection, quote, type Draft, type End } from 'ngx-dag-group/internal';
import { leaveUncut, put, type FileBuilder } from '../drawing/file-builder';
import { paintedOn, WHITE_PAPER } from '../drawing/paint';
import { AttributeReader, isTrue } from './attribute-reader';
import type { DotDocument, DotEdge, DotNode } from './document';
import { edgeLook, readEdgeFont } from './edge-look';
import { clusterLook, nodeLook, readShape } from './item-look';
import { labelOf, recordLabel, withNames, type Label, type Names } from './labels';
import type { Value } from './lexer';
import { holds, Nesting, type Cluster } from './nesting';
import { NodePorts } from './ports';

/** What the edges of a node need to know about it. */
interface Converted {
  readonly id: string;
  readonly draft: Draft & { style: Draft };
  readonly fields: Label['fields'];
  ports?: NodePorts;
}

/** DOT's words for the two ends of an edge. */
const END_NAMES = { source: 'tail', target: 'head' } as const;

const FURTHER_LABELS = ['taillabel', 'xlabel', 'headlabel'];

/** Turns a parsed DOT file into a graph. */
export class DotConverter {
  private readonly nesting: Nesting;
  private readonly attributes: AttributeReader;
  private readonly direction: Direction;
  /** The graph's `bgcolor` as it is written, and the colour that it gives. */
  private readonly background: string | undefined;
  private readonly paper: string;
  private readonly isCompound: boolean;
  private readonly nodes: Converted[] = [];
  private readonly combos = new Map<Cluster | undefined, { readonly id: string; readonly paper: string }>();
  private readonly madeIds = new Set<string>();
  private readonly idCounts = new Map<string, number>();

  constructor(
    private readonly document: DotDocument,
    private readonly builder: FileBuilder,
  ) {
    this.nesting = new Nesting(document, builder);
    const attributes = new AttributeReader([document.attributesIn(document.root, 'graph')], builder, []);
    this.attributes = attributes;
    this.direction = attributes.take('rankdir', directionNamed) ?? 'TB';
    this.isCompound = isTrue(attributes.value('compound'));
    this.background = attributes.peek('bgcolor');
    this.paper = paintedOn(WHITE_PAPER, attributes.color('bgcolor'));
    const engine = attributes.peek('layout') ?? 'dot';
    if (engine !== 'dot') attributes.warn('bad-value', `The layout ${quote(engine)} is drawn in ranks, as by dot.`);
  }

  convert(): Graph {
    const { document, builder } = this;
    for (const cluster of this.nesting.clusters) this.addCluster(cluster);
    for (const node of document.nodes.values()) this.nodes.push(this.convertNode(node));
    const edges = document.edges.map((edge) => this.convertEdge(edge));
    document.edges.forEach((edge, index) => {
      this.giveDefaultPorts(edge, edges[index]);
      builder.add('edge', edges[index]);
    });
    for (const { draft, ports } of this.nodes) {
      if (ports?.exist) draft.style['ports'] = ports.list();
      builder.add('node', draft);
    }
    const title = this.labelIn(this.attributes, 'label', { G: document.root.name ?? '' })?.text || undefined;
    const attributes = { ...this.attributes.rest(), ...(this.background && { bgcolor: this.background }) };
    return builder.build({ direction: this.direction, title, attributes });
  }

  private get isVertical(): boolean {
    return this.direction === 'TB' || this.direction === 'BT';
  }

  /** Whether a node lies on a cluster's own colour, for which those of the theme were not made. */
  private liesOnFill(node: DotNode): boolean {
    return (this.combos.get(this.nesting.clusterOf(node))?.paper ?? this.paper) !== this.paper;
  }

  private labelIn(attributes: AttributeReader, name: string, names: Names): Label | undefined {
    const { budget } = this.document;
    const value = attributes.value(name);
    return value === undefined ? undefined : labelOf(withNames(value, names, budget), budget);
  }

  /** DOT lets a cluster have the name of a node or of another cluster, and lets a name be empty. */
  private freeId(name: string): string {
    let count = this.idCounts.get(name) ?? 0;
    let id: string;
    do {
      count++;
      id = count === 1 && name ? name : `${name}#${count}`;
    } while (this.document.nodes.has(id) || this.madeIds.has(id));
    this.idCounts.set(name, count);
    this.madeIds.add(id);
    return id;
  }

  private addCluster(cluster: Cluster): void {
    const { scope } = cluster;
    const id = this.freeId(scope.name ?? 'cluster');
    const parent = this.combos.get(cluster.parent);
    const paper = parent?.paper ?? this.paper;
    const all = this.document.attributesIn(scope, 'graph');
    this.document.budget.spendOn(all);
    const attributes = new AttributeReader([all], this.builder, [id]);
    // The graph's background is the theme's here, so a cluster that only inherits it keeps its tint.
    if (!scope.own?.graph?.has('bgcolor') && attributes.peek('bgcolor') === this.background) {
      attributes.value('bgcolor');
    }
    const label = this.labelIn(attributes, 'label', { G: scope.name ?? '' }) ?? { text: '' };
    const style = clusterLook(attributes, label, paper);
    const own = Object.entries(attributes.rest()).filter(([name]) => scope.own?.graph?.has(name));
    this.builder.add('combo', {
      id,
      combo: parent?.id,
      data: { ...Object.fromEntries(own), label: label.text },
      style,
    });
    this.combos.set(cluster, { id, paper: paintedOn(paper, style['fill'] as string | undefined) });
  }

  private convertNode(node: DotNode): Converted {
    const id = node.name || this.freeId('');
    const attributes = new AttributeReader(node.layers, this.builder, [id]);
    const parent = this.combos.get(this.nesting.clusterOf(node));
    const names = { N: node.name, G: this.document.root.name ?? '' };
    const shape = readShape(attributes);
    const source = withNames(attributes.value('label') ?? '\\N', names, this.document.budget);
    const label = this.nodeLabel(source, shape, attributes);
    const outsideText = this.labelIn(attributes, 'xlabel', names)?.text;
    const { type, style, text } = nodeLook(
      attributes,
      { shape, label, outsideText },
      {
        paper: parent?.paper ?? this.paper,
        isOnFill: this.liesOnFill(node),
        isVertical: this.isVertical,
      },
    );
    put(style, 'rank', this.nesting.rankOf(node));
    const draft = { id, ...(parent && { combo: parent.id }), type, data: { ...attributes.rest(), label: text }, style };
    const { fields } = label;
    return { id, draft, fields, ports: fields?.size ? new NodePorts(fields, this.direction) : undefined };
  }

  private nodeLabel(source: Value, shape: string, attributes: AttributeReader): Label {
    const { budget } = this.document;
    if (typeof source !== 'string' || !shape.endsWith('record')) return labelOf(source, budget);
    const record = recordLabel(source, { isRow: this.isVertical }, budget);
    if (!record) attributes.warn('bad-value', 'The braces of a record do not match. Its label is shown as it is.');
    return record ?? labelOf(source, budget);
  }

  private convertEdge(edge: DotEdge): Draft & { style: Draft } {
    const source = this.nodes[edge.tail.index].id;
    const target = this.nodes[edge.head.index].id;
    const attributes = new AttributeReader(edge.layers, this.builder, [source, target]);
    const isOnFill = this.liesOnFill(edge.tail) || this.liesOnFill(edge.head);
    const style = edgeLook(attributes, { isDirected: this.document.kind.isDirected, isOnFill }, this.paper);
    const draft: Draft & { style: Draft } = { source, target, style };
    const data: Draft = {};
    put(data, 'label', this.edgeLabel(edge, attributes, style));
    for (const end of ENDS) {
      const node = this.nodes[edge[END_NAMES[end]].index];
      const combo = this.comboAt(edge, end, attributes);
      if (combo) {
        draft[end] = combo;
        data[END_NAMES[end]] = node.id;
      } else put(style, `${end}Port`, this.portAt(node, end, attributes));
    }
    const all = { ...attributes.rest(), ...data };
    if (Object.keys(all).length) draft['data'] = all;
    return draft;
  }

  /** Edges share their ends here, so the labels of those go on lines before and after the edge's own. */
  private edgeLabel({ tail, head }: DotEdge, attributes: AttributeReader, style: Draft): string | undefined {
    if (!attributes.has('label') && !FURTHER_LABELS.some((name) => attributes.has(name))) return undefined;
    const { root, kind } = this.document;
    const names = {
      T: tail.name,
      H: head.name,
      E: tail.name + (kind.isDirected ? '->' : '--') + head.name,
      G: root.name ?? '',
    };
    const own = this.labelIn(attributes, 'label', names);
    const [atTail, beside, atHead] = FURTHER_LABELS.map(
      (name) => this.labelIn(attributes, name, { ...names, L: own?.text })?.text.trim() ?? '',
    );
    const text = [atTail, own?.text.trim(), beside, atHead].filter(Boolean).join('\n');
    if (!text) return undefined;
    put(style, 'labelJustify', own?.justify);
    readEdgeFont(attributes, style, this.paper);
    leaveUncut(style, text);
    return text;
  }

  /** The combo at which `lhead` or `ltail` cuts an edge off. As in Graphviz, it must hold that end and not the other. */
  private comboAt(edge: DotEdge, end: End, attributes: AttributeReader): string | undefined {
    const attribute = `l${END_NAMES[end]}`;
    const name = attributes.peek(attribute);
    if (!name || !this.isCompound) return undefined;
    let cluster = this.nesting.clusterOf(edge[END_NAMES[end]]);
    while (cluster && cluster.scope.name !== name) cluster = cluster.parent;
    if (cluster && !holds(cluster, this.nesting.clusterOf(end === 'source' ? edge.head : edge.tail))) {
      attributes.value(attribute);
      return this.combos.get(cluster)!.id;
    }
    const message = `The ${attribute} ${quote(name)} is no cluster around that end alone. The edge ends on its node.`;
    attributes.warn('bad-value', message);
    return undefined;
  }

  private portAt(node: Converted, end: End, attributes: AttributeReader): string | undefined {
    const written = String(attributes.value(`${END_NAMES[end]}port`) ?? '');
    if (/^[c_]?$/.test(written) && !node.fields?.has(written)) return undefined;
    node.ports ??= new NodePorts(node.fields, this.direction);
    if (node.ports.has(written)) return node.ports.keyFor(written, end);
    this.builder.warn('unknown-port', `There is no port ${quote(written)}. The edge ends on its node.`, node.id);
    return undefined;
  }

  /** Keeps an edge that names no port off the ports of other edges. */
  private giveDefaultPorts(edge: DotEdge, draft: Draft & { style: Draft }): void {
    for (const end of ENDS) {
      const { id, ports } = this.nodes[edge[END_NAMES[end]].index];
      if (ports?.exist && draft[end] === id) draft.style[`${end}Port`] ??= ports.keyFor('', end);
    }
  }
}

function directionNamed(text: string): Direction | undefined {
  const name = text === 'TD' ? 'TB' : text.toUpperCase();
  return isDirection(name) ? name : undefined;
}
