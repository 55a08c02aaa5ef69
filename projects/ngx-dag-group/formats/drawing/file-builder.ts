import type { DagProblemCode, DagWarning, ElementKind, Fields, Graph } from 'ngx-dag-group/core';
import { Builder, finish, type Draft } from 'ngx-dag-group/internal';

/** Wider than any line that a tool would show, so that no label is cut short. */
export const UNCUT_WIDTH = 4000;
/** Up to this many characters fit in a label of the default width. */
const SHORT_LABEL = 16;

/** Sets a property of a style, unless the value is `undefined`. */
export function put(style: Draft, name: string, value: unknown): void {
  if (value !== undefined) style[name] = value;
}

/** Lets a label show whole, as it does in the file's own tool. */
export function leaveUncut(style: Draft, label: string): void {
  if (label.length > SHORT_LABEL) style['labelMaxWidth'] ??= UNCUT_WIDTH;
}

/** Collects the elements of a file, and gives one warning for each fault, however many elements have it. */
export class FileBuilder {
  private readonly builder = new Builder();
  private readonly idsByMessage = new Map<string, string[]>();

  constructor(warnings: readonly DagWarning[]) {
    for (const warning of warnings) this.builder.warn(warning);
  }

  add(kind: ElementKind, draft: Draft): void {
    this.builder.add(kind, draft, () => `the ${kind}`);
  }

  warn(code: DagProblemCode, message: string, ...concerned: string[]): void {
    let ids = this.idsByMessage.get(message);
    if (!ids) {
      ids = [];
      this.idsByMessage.set(message, ids);
      this.builder.warn({ code, message, ids });
    }
    ids.push(...concerned);
  }

  /** Makes the graph, with `rest` as its other top-level fields. */
  build(rest: Fields): Graph {
    return finish(this.builder.build(rest));
  }
}
