import { addTo } from '../collections';
import type { ComboModel, NodeModel } from '../model/elements';
import { labelOf } from '../model/fields';
import type { Graph } from '../model/graph';
import { checkLimit } from '../model/limits';
import { DagError, quote } from '../problem';
import { findNaming, splitName } from './name-paths';
import { checkGraphAndOptions, idMaker, withNewCombos } from './new-combos';

/** The options of `groupByPath`. */
export interface GroupByPathOptions {
  /** What stands between the parts of a name. By default `/`, `\`, `::` or `.`, whichever the names use. */
  readonly separator?: string;
  /** A node's path in place of its name's: its combos from the outside in, then the node itself. */
  readonly path?: (node: NodeModel) => readonly string[] | null | undefined;
}

interface NodeWithPath {
  readonly node: NodeModel;
  readonly path: readonly string[];
}

/**
 * Makes combos from names such as `a/b/c` or `module.x.y`, and shortens the labels to what the combos do not say. No
 * new combo has a single member: such a chain becomes one combo, or stays in the node's label.
 *
 * The names are the labels, or the ids if far more of those are paths. A node stays inside the combo that it had. The
 * new combos come last in `combos`. With nothing to group, the result is `graph` itself.
 *
 * @example
 * service.setData(groupByPath(readGraph(data), { separator: '.' }));
 *
 * @throws DagError for an option that makes no sense, and if the new combos take the graph over one of `LIMITS`.
 */
export function groupByPath(graph: Graph, options: GroupByPathOptions = {}): Graph {
  checkGraphAndOptions('groupByPath', graph, options);
  checkOptions(options);
  const naming = options.path ? undefined : findNaming(graph.nodes, options.separator ?? undefined);
  const pathOf = naming
    ? (node: NodeModel): string[] => splitName(naming.nameOf(node), naming.separator)
    : options.path;
  if (!pathOf) return graph;

  const byParent = new Map<string | undefined, NodeWithPath[]>();
  for (const node of graph.nodes) addTo(byParent, node.combo, { node, path: checkedPath(pathOf(node), node) });
  const nesting = new PathNesting(idMaker(graph), naming?.separator ?? options.separator ?? '/', naming?.nameOf);
  for (const [parent, members] of byParent) nesting.nest(members, 0, parent, 0);
  return nesting.combos.length > 0 ? withNewCombos(graph, nesting.combos, nesting.nodes) : graph;
}

/** Builds a radix tree of paths, whose branches are combos. Each part of each path is read a few times at most. */
class PathNesting {
  readonly combos: ComboModel[] = [];
  /** The nodes that are in a new combo. */
  readonly nodes = new Map<string, NodeModel>();

  constructor(
    private readonly freeId: (wanted: string) => string,
    private readonly separator: string,
    /** The name that a path was split from, if it was. */
    private readonly nameOf?: (node: NodeModel) => string,
  ) {}

  /** Puts nodes whose first `said` parts are the same into `parent`, which is `depth` new combos deep. */
  nest(members: readonly NodeWithPath[], said: number, parent: string | undefined, depth: number): void {
    checkLimit('depth', depth, [members[0].node.id]);
    const byNextPart = new Map<string | undefined, NodeWithPath[]>();
    for (const member of members) addTo(byNextPart, member.path.at(said), member);
    for (const group of byNextPart.values()) {
      const shared = sharedLength(group, said);
      if (shared > said) {
        this.nest(group, shared, this.addCombo(group[0].path, said, shared, parent), depth + 1);
      } else if (depth > 0) {
        for (const member of group) this.nodes.set(member.node.id, { ...this.shortened(member, said), combo: parent });
      }
    }
  }

  private addCombo(path: readonly string[], from: number, to: number, parent: string | undefined): string {
    const label = path.slice(from, to).join(this.separator);
    // The same path can recur in every given combo, and `freeId` would need ever longer to tell those apart.
    const scope = from === 0 && parent !== undefined ? `${parent}:` : '';
    const id = this.freeId(from === 0 ? `path:${scope}${label}` : `${parent}${this.separator}${label}`);
    this.combos.push({ id, ...(parent !== undefined && { combo: parent }), data: { label } });
    return id;
  }

  /** The node with the rest of its path as its label. A label that is not the path says something else, and stays. */
  private shortened({ node, path }: NodeWithPath, said: number): NodeModel {
    const fullName = this.nameOf?.(node) ?? path.join(this.separator);
    const label = labelOf(node);
    if (label !== undefined && label !== fullName && label !== node.id) return node;
    // A node that is named like its combo keeps its last part.
    const rest = path.slice(Math.min(said, path.length - 1)).join(this.separator);
    return { ...node, style: { ...node.style, labelText: rest }, fullName: label ?? node.id };
  }
}

/** How many leading parts the group's combo stands for; `said`, if the group gets no combo. */
function sharedLength(group: readonly NodeWithPath[], said: number): number {
  if (group.length < 2) return said;
  const first = group[0].path;
  let length = said;
  while (length < first.length && group.every(({ path }) => path[length] === first[length])) length++;
  // Nodes with one and the same name need no combo of that name.
  const areAllNamesakes = group.every(({ path }) => path.length === length);
  return areAllNamesakes ? Math.max(said, length - 1) : length;
}

function checkedPath(path: unknown, node: NodeModel): readonly string[] {
  if (path === undefined || path === null) return [];
  if (Array.isArray(path) && path.every((part) => typeof part === 'string')) return path;
  throw new DagError('bad-option', `The path of ${quote(node.id)} must be a list of strings.`, [node.id]);
}

function checkOptions({ separator, path }: GroupByPathOptions): void {
  if (typeof (separator ?? '/') !== 'string' || separator === '') {
    throw new DagError('bad-option', 'The option separator must be text that is not empty.');
  }
  if (path && typeof path !== 'function') throw new DagError('bad-option', 'The option path must be a function.');
}
