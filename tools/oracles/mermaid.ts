import type { Structure } from '@support/structure';
import type { Graph } from 'ngx-dag-group/core';

interface Link {
  readonly start: string;
  readonly end: string;
  readonly label: string;
  readonly pattern: string;
  readonly minlen: number;
  readonly arrowTypeStart: string;
  readonly arrowTypeEnd: string;
}

interface Data {
  readonly nodes: readonly { id: string; label: string; parentId?: string; isGroup: boolean }[];
  readonly edges: readonly Link[];
}

interface Mermaid {
  initialize(config: object): void;
  parse(text: string): Promise<unknown>;
  readonly mermaidAPI: { getDiagramFromText(text: string): Promise<{ db: { getData(): Data } }> };
}

/** By a name that the type check does not follow, as only `test:oracles` installs these packages. */
const load = (name: string): Promise<unknown> => import(name);

const { JSDOM } = (await load('jsdom')) as { JSDOM: new () => { window: Window } };
const { window } = new JSDOM();
Object.assign(globalThis, { window, document: window.document });
const { default: mermaid } = (await load('mermaid')) as { default: Mermaid };
mermaid.initialize({ maxEdges: 10_000 });

/** The text that a browser shows for a label. Mermaid holds entities in a form of its own until it draws them. */
function shown(label: string): string {
  const element = window.document.createElement('div');
  element.innerHTML = label
    .replaceAll('ﬂ°°', '&#')
    .replaceAll('ﬂ°', '&')
    .replaceAll('¶ß', ';')
    .replace(/<br\/?>/g, ' ');
  return element.textContent.trim();
}

export async function mermaidReading(text: string): Promise<{ structure: Structure; links: readonly Link[] }> {
  // Only `parse` takes front matter, directives and comments off.
  await mermaid.parse(text);
  const statements = text.replace(/^---\n[^]*?\n---\n/, '').replace(/^\s*%%.*\n/gm, '');
  const { nodes: items, edges } = (await mermaid.mermaidAPI.getDiagramFromText(statements)).db.getData();
  const nodes = items.filter(({ isGroup }) => !isGroup);
  const structure = {
    nodes: nodes.map(({ id }) => id),
    combos: items.filter(({ isGroup }) => isGroup).map(({ id }) => id),
    edges: edges.map(({ start, end }) => [start, end]),
    parents: Object.fromEntries(items.flatMap(({ id, parentId }) => (parentId ? [[id, parentId]] : []))),
    labels: Object.fromEntries(nodes.map(({ id, label }) => [id, shown(label)])),
  };
  return { structure, links: edges };
}

/** Compares the label, line, length and heads of each edge. */
export function linkDifferences({ edges }: Graph, links: readonly Link[]): string[] {
  return edges.slice(0, links.length).flatMap(({ id, data, style = {} }, index) => {
    const head = (key: string, isShown: boolean): string => (isShown ? `arrow_${style[key] ?? 'point'}` : 'none');
    const patterns = { invisible: style['invisible'], thick: style['lineWidth'], dotted: String(style['lineDash']) };
    const ours = [
      data?.['label'] ?? '',
      Object.entries(patterns).find(([, isSet]) => isSet)?.[0] ?? 'normal',
      style['minLength'] ?? 1,
      head('startArrowType', style['startArrow'] === true),
      head('endArrowType', style['endArrow'] !== false),
    ].join();
    const { label, pattern, minlen, arrowTypeStart, arrowTypeEnd } = links[index];
    const theirs = [shown(label), pattern, minlen, arrowTypeStart, arrowTypeEnd].join();
    return ours === theirs ? [] : `${id} is ${ours}, not ${theirs}`;
  });
}
