import type { Fields, Point } from 'ngx-dag-group/core';
import {
  addTo,
  isRecord,
  ORIGIN,
  shifted,
  stepBetween,
  toId,
  toList,
  toRecord,
  type Builder,
} from 'ngx-dag-group/internal';
import { onNearestSide } from '../port-sides';
import { labelText, recordsIn } from './labels';
import { optionOf } from './options';
import { pointOf, sizeOf, type ElkNode, type ElkTree } from './tree';
import { undrawnFields } from './undrawn-fields';

const DRAWN =
  /* @__PURE__ */ 'id source sourcePort sources target targetPort targets labels sections bendPoints container'.split(
    ' ',
  );

interface Course {
  readonly start?: Point;
  readonly bends: readonly Point[];
  readonly end?: Point;
}

interface EdgeEnd {
  readonly item?: string;
  readonly port?: string;
}

/** Adds the edges of a file to a builder, and notes what they say of ports. */
export class ElkEdges {
  /** The ids of the ports that edges leave their node by. */
  readonly outputs = new Set<string>();
  /** For each node of a laid-out file, unseen ports at the points where edges with no port meet it. */
  readonly endPorts = new Map<string, Fields[]>();

  private readonly ids = new Set<string | undefined>();

  constructor(
    private readonly tree: ElkTree,
    private readonly builder: Builder,
  ) {
    for (const holder of [tree.root, ...tree.nodes]) {
      for (const [index, entry] of toList(holder.fields['edges'], () => 'a list of edges').entries()) {
        const where = (): string => `edge ${index} of ${holder.id ?? 'the root'}`;
        this.add(toRecord(entry, where), holder, where);
      }
    }
  }

  /** A hyperedge becomes an edge for each pair of its ends. Only the first can have its id. */
  private add(edge: Fields, holder: ElkNode, where: () => string): void {
    const sources = endsOf(edge, 'source', this.tree, where);
    const targets = endsOf(edge, 'target', this.tree, where);
    this.builder.checkRoom('edge', sources.length * targets.length);
    const isRouted = this.tree.isLaidOut && sources.length === 1 && targets.length === 1;
    const course: Course = isRouted ? courseOf(edge, originOf(edge, holder, this.tree)) : { bends: [] };
    const id = toId(edge['id'], 'id', where);
    const data = undrawnFields(edge, DRAWN);
    const labelled = labelText(edge) || undefined;
    for (const source of sources) {
      for (const target of targets) {
        const style = {
          labelText: labelled,
          controlPoints: course.bends.length > 0 ? course.bends.map(({ x, y }) => [x, y]) : undefined,
          sourcePort: source.port ?? this.portAt(source, course.start),
          targetPort: target.port ?? this.portAt(target, course.end),
        };
        const draft = { id: this.ids.has(id) ? undefined : id, source: source.item, target: target.item, data, style };
        this.builder.add('edge', draft, where);
        this.ids.add(id);
        this.noteOutputs(source, target);
      }
    }
  }

  /** On a combo, an edge to its own member comes in by its port, and one from its own member goes out. */
  private noteOutputs(source: EdgeEnd, target: EdgeEnd): void {
    if (source.port && !isInside(target, source, this.tree)) this.outputs.add(source.port);
    if (target.port && isInside(source, target, this.tree)) this.outputs.add(target.port);
  }

  private portAt({ item = '' }: EdgeEnd, point: Point | undefined): string | undefined {
    const node = this.tree.byId.get(item);
    if (!node || !point) return undefined;
    const key = `end-${this.endPorts.get(item)?.length ?? 0}`;
    const placement = onNearestSide(stepBetween(node.corner, point), sizeOf(node.fields));
    addTo(this.endPorts, item, { key, placement, visible: false });
    return key;
  }
}

function isInside(inner: EdgeEnd, outer: EdgeEnd, tree: ElkTree): boolean {
  let node = tree.byId.get(inner.item ?? '')?.parent;
  while (node && node.id !== outer.item) node = node.parent;
  return node !== undefined;
}

/** An edge lists nodes and ports in `sources`, or in the older style has one `source` and a `sourcePort`. */
function endsOf(edge: Fields, end: 'source' | 'target', tree: ElkTree, where: () => string): EdgeEnd[] {
  const listed = toList(edge[`${end}s`], () => `the ${end}s of ${where()}`);
  if (listed.length === 0) {
    return [{ item: toId(edge[end], end, where), port: toId(edge[`${end}Port`], 'port', where) }];
  }
  return listed.map((entry) => {
    const id = toId(entry, end, where) ?? '';
    const owner = tree.byId.has(id) ? undefined : tree.portOwners.get(id);
    return owner ? { item: owner.id, port: id } : { item: id };
  });
}

/** What the points of an edge are measured from. */
function originOf(edge: Fields, holder: ElkNode, tree: ElkTree): Point {
  const mode = optionOf(tree.root.fields, 'json.edgeCoords');
  if (mode === 'ROOT') return ORIGIN;
  if (mode === 'PARENT' || edge['container'] === undefined) return holder.corner;
  return tree.byId.get(String(edge['container']))?.corner ?? ORIGIN;
}

/** The points of an edge are in its `sections`, or in the older style on the edge itself. */
function courseOf(edge: Fields, origin: Point): Course {
  const sections = recordsIn(edge, 'sections');
  const absolute = (point: Fields): Point => shifted(pointOf(point), origin);
  const start = sections[0]?.['startPoint'] ?? edge['sourcePoint'];
  const end = sections.at(-1)?.['endPoint'] ?? edge['targetPoint'];
  return {
    start: isRecord(start) ? absolute(start) : undefined,
    bends: [edge, ...sections].flatMap((section) => recordsIn(section, 'bendPoints')).map(absolute),
    end: isRecord(end) ? absolute(end) : undefined,
  };
}
