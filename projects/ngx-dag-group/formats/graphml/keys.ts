import { overLimit, toNumber, type Draft } from 'ngx-dag-group/internal';
import { childOf, childrenOf, nameOf, type XmlElement } from './xml';

/** Each default is copied to each element, so a small file could ask for a vast graph. */
const MAX_DEFAULTS = 8_000_000;

interface Key {
  readonly name: string;
  readonly type?: string;
  /** What yEd keeps under it, such as `nodegraphics`. */
  readonly yedType?: string;
}

/** The `<key>` declarations of a file, which say what its `<data>` elements mean. */
export class Keys {
  private readonly byId = new Map<string, Key>();
  private readonly defaults = new Map<string, [name: string, value: unknown][]>();
  private defaultsGiven = 0;

  constructor(root: XmlElement) {
    for (const element of childrenOf(root, 'key')) {
      const { id, 'attr.name': name = id, 'attr.type': type, 'yfiles.type': yedType } = element.attributes;
      this.byId.set(id, { name, type, yedType });
      const fallback = childOf(element, 'default');
      if (!fallback || childrenOf(fallback).length > 0) continue;
      const domain = element.attributes['for'] ?? 'all';
      if (!this.defaults.has(domain)) this.defaults.set(domain, []);
      this.defaults.get(domain)!.push([name, typed(fallback.text, type)]);
    }
  }

  /** The values of a graph, node, edge or port by their keys' names, over the defaults. */
  valuesOf(owner: XmlElement): Draft {
    const entries = [...(this.defaults.get('all') ?? []), ...(this.defaults.get(nameOf(owner)) ?? [])];
    this.defaultsGiven += entries.length;
    if (this.defaultsGiven > MAX_DEFAULTS) throw overLimit('input', MAX_DEFAULTS, 'default values');
    const description = childOf(owner, 'desc');
    if (description) entries.push(['desc', description.text]);
    for (const data of childrenOf(owner, 'data')) {
      const key = this.keyOf(data);
      if (!key.yedType) entries.push([key.name, typed(data.text, key.type)]);
    }
    return Object.fromEntries(entries);
  }

  /** The element that yEd keeps under one of its own types of key. */
  yedContent(owner: XmlElement, yedType: string): XmlElement | undefined {
    return childrenOf(childrenOf(owner, 'data').find((data) => this.keyOf(data).yedType === yedType))[0];
  }

  /** The element under the key of a name, as yFiles and yEd Live write labels and boxes. */
  namedContent(owner: XmlElement, name: string): XmlElement | undefined {
    return childrenOf(childrenOf(owner, 'data').find((data) => this.keyOf(data).name === name))[0];
  }

  private keyOf({ attributes: { key = 'data' } }: XmlElement): Key {
    return this.byId.get(key) ?? { name: key };
  }
}

/** A value in its key's type. One that is not of that type, or would lose digits as a number, stays text. */
function typed(text: string, type: string | undefined): unknown {
  if (type === 'boolean' && /^(true|false|1|0)$/i.test(text.trim())) return /true|1/i.test(text);
  const number = toNumber(text);
  if (type === 'int' || type === 'long') return Number.isSafeInteger(number) ? number : text;
  return type === 'float' || type === 'double' ? (number ?? text) : text;
}
