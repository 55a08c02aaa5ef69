import type { EdgeModel, GraphData, NodeModel } from 'ngx-dag-group/core';

/** A graph in short: `G{a,b} x x>a` is a combo G that holds a and b, a node x, and an edge with the id `x>a`. */
export function graphOf(notation: string): GraphData {
  const nodes = new Map<string, NodeModel>();
  const combos = new Map<string, NodeModel>();
  const edges: EdgeModel[] = [];
  const open: string[] = [];
  for (const [token, id, opens] of notation.matchAll(/([^\s,{}]+)(\{)?|\}/g)) {
    if (token === '}') open.pop();
    else if (id.includes('>')) {
      const [source, target] = id.split('>');
      const twins = edges.filter((edge) => edge.source === source && edge.target === target).length;
      edges.push({ id: twins ? `${id}#${twins + 1}` : id, source, target });
    } else {
      (opens ? combos : nodes).set(id, open.length > 0 ? { id, combo: open.at(-1) } : { id });
      if (opens) open.push(id);
    }
  }
  for (const id of edges.flatMap(({ source, target }) => [source, target])) {
    if (!nodes.has(id) && !combos.has(id)) nodes.set(id, { id });
  }
  return { nodes: [...nodes.values()], edges, combos: [...combos.values()] };
}
