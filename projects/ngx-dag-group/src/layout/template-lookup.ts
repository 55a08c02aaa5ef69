import type { TemplateRef } from '@angular/core';
import type { ElementDisplay, ElementKind, Size } from 'ngx-dag-group/core';
import { sameList } from 'ngx-dag-group/internal';

/** A template of the host's, or one that an adapter has put around it. */
export interface HostTemplate extends TemplateRef<unknown> {
  /**
   * Gives an item's size, or none to leave it as it would be with no template. A template that has this draws the whole
   * of its element from the size that it is told, an open combo's box included.
   */
  readonly measure?: (content: SVGGraphicsElement, id: string) => Size | undefined;
}

/** The host's templates of each kind, by the `type` that they draw; `''` is any other. */
export type Templates = Readonly<Record<ElementKind, ReadonlyMap<string, HostTemplate>>>;

export function templateFor(templates: Templates, { kind, type = '' }: ElementDisplay): HostTemplate | undefined {
  return templates[kind].get(type) ?? templates[kind].get('');
}

export function templatesByType(
  directives: readonly { type(): string; readonly template: TemplateRef<unknown> }[],
): Map<string, TemplateRef<unknown>> {
  return new Map(directives.map((directive) => [directive.type(), directive.template]));
}

export function sameTemplates(a: Templates, b: Templates): boolean {
  const flat = (templates: Templates): unknown[] =>
    Object.values(templates).flatMap((byType) => [byType.size, ...[...byType].flat()]);
  return sameList(flat(a), flat(b));
}
