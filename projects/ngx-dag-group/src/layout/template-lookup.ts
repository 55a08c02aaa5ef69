import type { TemplateRef } from '@angular/core';
import type { ElementDisplay, ElementKind } from 'ngx-dag-group/core';
import { sameList } from 'ngx-dag-group/internal';

/** The host's templates of each kind, by the `type` that they draw; `''` is any other. */
export type Templates = Readonly<Record<ElementKind, ReadonlyMap<string, TemplateRef<unknown>>>>;

export function templateFor(
  templates: Templates,
  { kind, type = '' }: ElementDisplay,
): TemplateRef<unknown> | undefined {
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
