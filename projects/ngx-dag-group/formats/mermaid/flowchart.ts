/** What the statements of a flowchart add up to. */

import type { Direction } from 'ngx-dag-group/core';
import { checkLimit } from 'ngx-dag-group/internal';
import type { Budget } from '../text/budget';
import type { Link } from './links';
import type { Settings } from './settings';

/** CSS properties and their values. */
export type Declarations = ReadonlyMap<string, string>;

/** What statements after the first can add to a node, a subgraph or an edge. */
export interface Styled {
  classes?: string[];
  styles?: Declarations[];
  /** The pairs in `@{ … }`, and the rest of a `click` line. */
  settings?: Settings;
}

/** A node, or a subgraph: they share their ids, and a name can be used before it is known to be a subgraph's. */
export interface Item extends Styled {
  readonly id: string;
  /** The label as it is written. */
  text?: string;
  shape?: string;
  parent?: string;
  subgraph?: { title?: string; direction?: Direction };
}

export interface Edge extends Styled {
  readonly source: string;
  readonly target: string;
  readonly link: Link;
  id?: string;
}

/** A subgraph whose `end` has not come yet. */
export interface OpenSubgraph {
  /** None if it has only a title. */
  readonly id?: string;
  readonly title?: string;
  /** Where it starts in the text. */
  readonly offset: number;
  readonly mentioned: Set<Item>;
  direction?: Direction;
}

export class Flowchart {
  direction: Direction = 'TB';
  readonly items = new Map<string, Item>();
  readonly edges: Edge[] = [];
  readonly edgesById = new Map<string, Edge>();
  readonly classes = new Map<string, Map<string, string>>();
  /** What `linkStyle default` has set. */
  linkDefaults?: Declarations;
  readonly open: OpenSubgraph[] = [];

  private closedCount = 0;

  constructor(
    readonly settings: Settings,
    readonly budget: Budget,
  ) {}

  /** The item with this id, which is created if need be. */
  item(id: string): Item {
    let item = this.items.get(id);
    if (!item) {
      checkLimit('items', this.items.size + 1);
      item = { id };
      this.items.set(id, item);
    }
    return item;
  }

  /** Notes that a statement of the innermost open subgraph names an item. */
  mention(id: string): Item {
    this.budget.spend(1);
    const item = this.item(id);
    this.open.at(-1)?.mentioned.add(item);
    return item;
  }

  openSubgraph(id: string | undefined, title: string | undefined, offset: number): void {
    checkLimit('depth', this.open.length + 1);
    this.open.push({ id, title, offset, mentioned: new Set() });
  }

  /** As in Mermaid, an item belongs to the first subgraph to end that names it, and one with no id is numbered then. */
  closeSubgraph(): void {
    const { id = `subGraph${this.closedCount}`, title, direction, mentioned } = this.open.pop()!;
    this.closedCount++;
    const around = new Set([id, ...this.open.map((outer) => outer.id)]);
    for (const member of mentioned) if (!around.has(member.id)) member.parent ??= id;
    const item = this.mention(id);
    item.subgraph ??= {};
    item.subgraph.title ??= title;
    item.subgraph.direction ??= direction;
  }

  /** Joins each source to each target. The id goes to the edge from the last source to the first target. */
  connect(sources: readonly string[], targets: readonly string[], link: Link, id: string | undefined): void {
    const count = sources.length * targets.length;
    checkLimit('edges', this.edges.length + count);
    this.budget.spend(count, count * (link.text?.length ?? 0));
    for (const source of sources) for (const target of targets) this.edges.push({ source, target, link });
    if (id === undefined || this.edgesById.has(id)) return;
    const named = this.edges.at(-targets.length)!;
    named.id = id;
    this.edgesById.set(id, named);
  }

  defineClass(name: string, declarations: Declarations): void {
    this.budget.spendOn(declarations);
    const known = this.classes.get(name) ?? new Map<string, string>();
    for (const [property, value] of declarations) known.set(property, value);
    this.classes.set(name, known);
  }

  addClass(element: Styled, name: string): void {
    this.budget.spend(1, name.length);
    element.classes ??= [];
    element.classes.push(name);
  }

  addStyle(element: Styled, declarations: Declarations): void {
    this.budget.spend(1);
    element.styles ??= [];
    element.styles.push(declarations);
  }
}
