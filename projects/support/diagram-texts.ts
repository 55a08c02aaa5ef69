/** Seeded texts in DOT and Mermaid that use as much of each grammar as its own tool accepts. */

import { random } from './workload';

class Dice {
  private readonly next: () => number;

  constructor(seed: number) {
    this.next = random(seed);
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  pick<T>(...choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** The text, one time in `times`. */
  oneIn(times: number, text: string): string {
    return this.below(times) ? '' : text;
  }

  some(least: number, most: number, make: () => string): string[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }
}

const DOT_NAMES = [
  ...['a', 'b', 'c', 'd', 'e', '"a"', '_f1', 'Größe', '图', '7', '-1.5', '.5', '"node"', '"x y"', '"x" + " y"', '<h>'],
  ...['"q\\"r"', '"long\\\nname"', '"two\\nlines"', '"a->b"', '"//c"', 'constructor', '__proto__'],
];
const DOT_LABELS = ['one', '"\\N!"', '"l\\lr\\r"', '"&lt;&#233;&amp;"', '<<b>bold</b><br/>x &amp; y>', '""', '"\\G"'];

export function dotText(seed: number): string {
  const dice = new Dice(seed);
  const isDirected = dice.below(4) > 0;
  const strict = dice.oneIn(3, 'strict ');
  const gap = (): string => dice.pick(' ', ' ', ' ', '\n', '\t', ' /* } */ ', ' // {\n', '\n# 1 "file"\n');
  const attribute = (): string =>
    dice.pick(`label=${dice.pick(...DOT_LABELS)}`, 'color = red', 'shape=box', '"style"="dashed"', 'x="0.1 ]"');
  const attributes = (): string =>
    dice.some(1, 2, () => `[${dice.some(0, 3, attribute).join(dice.pick(',', ';', ' '))}]`).join('');
  const nodes = (): string =>
    dice
      .some(1, dice.pick(1, 1, 1, 3), () => dice.pick(...DOT_NAMES) + dice.oneIn(8, dice.pick(':n', ':p:se', ':"w"')))
      .join(', ');
  const subgraph = (path: string): string => {
    // The path keeps the names of different subgraphs apart, and lets one be opened again.
    const own = path + dice.below(3);
    const head = dice.pick(
      '',
      'subgraph ',
      `subgraph s${own} `,
      `subgraph cluster_${own} `,
      `SubGraph "cluster_${own}"`,
    );
    const inner = /\d/.test(head) ? own + head[9].replace('"', 'c') : `${own}n${dice.below(1e9)}`;
    return `${head}{${body(inner, 4)}}`;
  };
  let depth = 0;
  const operand = (path: string): string => (depth < 4 && !dice.below(5) ? subgraph(path) : nodes());
  const statement = (path: string): string => {
    const kind = dice.below(10);
    if (kind < 1) return `${dice.pick('node', 'edge', 'NODE', 'graph')} ${attributes()}`;
    if (kind < 2) return dice.pick('rankdir=LR', 'label="t"', 'fontsize = 9');
    if (kind < 4) return nodes() + dice.oneIn(2, attributes());
    if (kind < 6 && depth < 4) return subgraph(path);
    const chain = dice.some(2, 3, () => operand(path)).join(gap() + (isDirected ? '->' : '--') + gap());
    // With a key, Graphviz lets a subgraph of a strict graph repeat an edge, which the language rules out.
    return chain + dice.oneIn(3, attributes()) + (strict ? '' : dice.oneIn(8, '[key=k]'));
  };
  const body = (path: string, most: number): string => {
    depth++;
    const text = dice.some(0, most, () => statement(path) + dice.oneIn(2, ';') + gap()).join('');
    depth--;
    return text;
  };
  const header = `${strict}${isDirected ? 'digraph' : 'graph'} ${dice.pick('G', '"my graph"')}`;
  return `${gap()}${header} {${gap()}${body('', 12)}}\n`;
}

const MERMAID_IDS = [
  'a',
  'b',
  'c',
  'd',
  'e',
  'f_1',
  'g-h',
  'i.j',
  '12',
  'Größe',
  ':k:l',
  'm\\3an',
  'p/q',
  'ending',
  'S0',
  'S1',
];
const MERMAID_BRACKETS = ['[ ]', '( )', '([ ])', '[[ ]]', '[( )]', '(( ))', '((( )))', '> ]', '{ }', '{{ }}'].concat([
  '[/ /]',
  '[\\ \\]',
  '[/ \\]',
  '[\\ /]',
]);
const MERMAID_TEXTS = ['one', 'two words', '"a (b) [c] --> d"', 'x<br/>y', '"#quot;q#quot; #35;"', 'a: b; c', '图 é'];
const MERMAID_LINKS = [
  '-->',
  '---',
  '-.->',
  '-.-',
  '==>',
  '===',
  '~~~',
  '---->',
  '-..->',
  '====',
  '<-->',
  '<==>',
].concat(
  ['--o', '--x', 'o--o', 'x--x', '<-.->', '-- yes -->', '-- "a-b" ---', '-. maybe .->', '== sure ===>', '-->|no|'],
  ['-.-> |"x | y"|', '<-- both -->'],
);

export function mermaidText(seed: number): string {
  const dice = new Dice(seed);
  // S0 and S1 may be subgraphs. Only statements outside all subgraphs name them, as Mermaid cannot draw a cycle of them.
  const anyId = (depth: number): string => dice.pick(...MERMAID_IDS.slice(0, depth ? -2 : undefined));
  const node = (id: string): string => {
    const text = dice.pick(...MERMAID_TEXTS);
    const shaped = dice.pick(...MERMAID_BRACKETS).replace(' ', text) + dice.oneIn(4, ':::hot');
    return id + dice.pick('', '', '', shaped, shaped, '@{ shape: cyl, label: "a, b" }');
  };
  const chain = (depth: number): string => {
    const ids = (): string[] => [...new Set(dice.some(1, dice.pick(1, 1, 3), () => anyId(depth)))];
    const groups = dice.some(1, 3, () => ids().map(node).join(' & '));
    return groups.reduce((text, group) => {
      const link = dice.pick(...MERMAID_LINKS);
      const gap = /^[ox]|[ox]$/.test(link) ? ' ' : dice.pick(' ', ' ', '');
      return text + gap + link + gap + group;
    });
  };
  let count = 0;
  const subgraph = (depth: number): string => {
    const id = `S${count++}`;
    const head = dice.pick(id, id, `${id}[Title]`, `${id} ["A (title)"]`, 'only a title', '" "', `"${id}"`);
    const direction = dice.oneIn(3, `direction ${dice.pick('LR', 'TB', 'RL', 'BT')}\n`);
    return `subgraph ${head}\n${direction}${body(depth + 1, 4)}end`;
  };
  const statement = (depth: number): string => {
    const kind = dice.below(10);
    if (kind < 2 && depth < 3) return subgraph(depth);
    if (kind > 2) return chain(depth) + dice.oneIn(4, ';');
    return dice.pick(
      'classDef hot fill:#f96,stroke-dasharray: 5 5;',
      'class a,b hot',
      'style c stroke:#333,stroke-width:4px',
      'click a "https://example.com/;" "tip"',
      '%% a --> z',
      'accTitle: a --> z',
    );
  };
  const body = (depth: number, most: number): string =>
    dice.some(1, most, () => `${'  '.repeat(depth)}${statement(depth)}\n${dice.oneIn(6, '\n')}`).join('');
  const before = dice.pick('', '', '---\ntitle: A title\n---\n', "%%{init: {'theme': 'base'}}%%\n", '%% graph LR\n');
  return `${before}${dice.pick('graph', 'flowchart')}${dice.pick(' TD', ' LR', ' BT', ' RL;', '')}\n${body(0, 10)}`;
}

/** A pipeline of `size` nodes in groups of 20, each node with a label and two edges, in each format. */
export function pipelineTexts(size: number): Record<'dot' | 'mermaid' | 'graphml' | 'elk', () => string> {
  const groups = Array.from({ length: Math.ceil(size / 20) }, (_, group) =>
    Array.from({ length: Math.min(20, size - 20 * group) }, (_, member) => `n${20 * group + member}`),
  );
  const edges = groups
    .flat()
    .flatMap((id, at) => [at + 1, at + 23].flatMap((to) => (to < size ? [[id, `n${to}`]] : [])));
  const write = (
    group: (id: string, members: string[]) => string,
    edge: (from: string, to: string) => string,
  ): string =>
    [...groups.map((members, at) => group(`g${at}`, members)), ...edges.map(([from, to]) => edge(from, to))].join('\n');
  const each = (members: string[], node: (id: string) => string): string => members.map(node).join('\n');
  return {
    dot: () =>
      `digraph { node [shape=box]\n${write(
        (id, members) => `subgraph cluster_${id} {\n${each(members, (node) => `${node} [label="Task ${node}"]`)}\n}`,
        (from, to) => `${from} -> ${to}`,
      )}\n}`,
    mermaid: () =>
      `flowchart LR\n${write(
        (id, members) => `subgraph ${id}\n${each(members, (node) => `${node}[Task ${node}]`)}\nend`,
        (from, to) => `${from} --> ${to}`,
      )}`,
    graphml: () =>
      `<graphml><key id="k" for="node" attr.name="label"/><graph>\n${write(
        (id, members) =>
          `<node id="${id}"><graph>${each(members, (node) => `<node id="${node}"><data key="k">Task ${node}</data></node>`)}</graph></node>`,
        (from, to) => `<edge source="${from}" target="${to}"/>`,
      )}\n</graph></graphml>`,
    elk: () =>
      JSON.stringify({
        id: 'root',
        children: groups.map((members, at) => ({
          id: `g${at}`,
          children: members.map((id) => ({ id, width: 80, height: 30, labels: [{ text: `Task ${id}` }] })),
        })),
        edges: edges.map(([from, to], at) => ({ id: `e${at}`, sources: [from], targets: [to] })),
      }),
  };
}

const FRAGMENTS = [...'{}[]()<>"\\|&;:,=-.#%@`\n\0 '].concat([
  '->',
  '-->',
  '/*',
  '%%{',
  '@{',
  'end',
  'subgraph ',
  '\ud800',
  '<table>',
  '</td>',
  '1e999',
  '-1',
  'shape=record ',
]);

/** The text with a few stretches cut out, repeated, or replaced by a piece of syntax. */
export function mutated(text: string, seed: number): string {
  const dice = new Dice(seed);
  for (let count = 1 + dice.below(3); count > 0; count--) {
    const start = dice.below(text.length);
    const end = start + dice.pick(0, 1, 1, dice.below(12), dice.below(200));
    const replacement = dice.pick('', dice.pick(...FRAGMENTS), text.slice(start, end).repeat(2));
    text = text.slice(0, start) + replacement + text.slice(end);
  }
  return text;
}
