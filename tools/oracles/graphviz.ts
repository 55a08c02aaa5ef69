import { Graphviz } from '@hpcc-js/wasm-graphviz';
import type { Structure } from '@support/structure';
import { rgb } from 'd3-color';
import { readDot } from 'ngx-dag-group/formats';

interface Drawing {
  readonly op: string;
  readonly text?: string;
  readonly color?: string;
}

/** Graphviz lists the subgraphs first, then the nodes, and refers to both by their place in that list. */
interface Output {
  readonly _subgraph_cnt: number;
  readonly objects?: readonly {
    readonly name: string;
    readonly nodes?: readonly number[];
    readonly subgraphs?: readonly number[];
    readonly _draw_?: readonly Drawing[];
    readonly _ldraw_?: readonly Drawing[];
  }[];
  readonly edges?: readonly { readonly tail: number; readonly head: number }[];
}

/** Each text gets a new instance, as Graphviz keeps defaults from one graph to the next. */
async function layOut(text: string): Promise<Output> {
  // Curving the edges would take most of the time, and changes nothing that is compared.
  const straight = text.replace(/}\s*$/, ' splines=false }');
  try {
    return JSON.parse((await Graphviz.load()).layout(straight, 'json', 'dot')) as Output;
  } finally {
    Graphviz.unload();
  }
}

/** What Graphviz draws. By then it has taken each node out of all clusters but those that it is drawn in. */
export async function graphvizStructure(text: string): Promise<Structure> {
  const { objects = [], edges = [], _subgraph_cnt: subgraphCount } = await layOut(text);
  const combos: string[] = [];
  const parents = new Map<string, string>();
  const visit = (index: number, parent: string | undefined): void => {
    const { name, nodes = [], subgraphs = [], _draw_: outline } = objects[index];
    const isDrawn = name.startsWith('cluster') && outline;
    if (isDrawn) {
      combos.push(name);
      if (parent) parents.set(name, parent);
      for (const node of nodes) parents.set(objects[node].name, name);
    }
    for (const inner of subgraphs) visit(inner, isDrawn ? name : parent);
  };
  const nested = new Set(objects.flatMap(({ subgraphs = [] }) => subgraphs));
  for (let index = 0; index < subgraphCount; index++) if (!nested.has(index)) visit(index, undefined);
  const nodes = objects.slice(subgraphCount);
  const labelOf = (drawn: readonly Drawing[] = []): string => drawn.flatMap((each) => each.text ?? []).join(' ');
  return {
    nodes: nodes.map(({ name }) => name),
    combos,
    edges: edges.map(({ tail, head }) => [objects[tail].name, objects[head].name]),
    parents: Object.fromEntries(parents),
    labels: Object.fromEntries(nodes.map(({ name, _ldraw_: drawn }) => [name, labelOf(drawn)])),
  };
}

const FAMILIES = 'red green maroon purple orange gold azure brown steelblue lightgoldenrod violetred slategray wheat';

/** Compares names, shades, greys and HSV. Shades are computed and not listed, so a channel may be a little off. */
export async function colorDifferences(): Promise<string[]> {
  const colors = [
    ...FAMILIES.split(' ').flatMap((name) => ['', 1, 2, 3, 4].map((shade) => name + shade)),
    ...['gray', 'grey0', 'gray37', 'Grey100', 'navyblue', 'CornflowerBlue', '/svg/green', '/x11/green', '#AbCdEf'],
    ...Array.from({ length: 21 }, (_, step) => `${step / 20}, 0.6 .85`),
  ];
  const text = `graph { node [style=filled] ${colors.map((color) => `"${color}" [fillcolor="${color}"]`).join(' ')} }`;
  const graph = readDot(text);
  return (await layOut(text)).objects!.flatMap(({ name, _draw_: drawn }) => {
    const theirs = rgb(drawn!.find(({ op }) => op === 'C')!.color!);
    const ours = rgb(String(graph.item(name)!.style!['fill']));
    const isNear = (['r', 'g', 'b'] as const).every((channel) => Math.abs(ours[channel] - theirs[channel]) <= 2);
    return isNear ? [] : `${name} is ${ours}, not ${theirs}`;
  });
}
