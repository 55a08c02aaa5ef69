import type { TemplateRef } from '@angular/core';
import {
  ɵDEFAULT_SETTINGS as DEFAULT_SETTINGS,
  ɵsameList as sameList,
  type ComboModel,
  type DagProblem,
  type ElementDisplay,
  type ElementKind,
  type LayoutSettings,
  type NodeModel,
  type Size,
} from 'ngx-dag-group/core';
import type { DropEffect } from '../state/events';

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

/** The settings, with the default in place of each one that cannot be used. */
export function checkedSettings(settings: LayoutSettings, report: (problem: DagProblem) => void): LayoutSettings {
  const checked = <K extends keyof LayoutSettings>(name: K, usable: boolean, wanted: string): LayoutSettings[K] => {
    const message = `The input ${name} must be ${wanted}, not ${String(settings[name])}.`;
    if (!usable) report({ severity: 'error', code: 'bad-option', message, ids: [] });
    return (usable ? settings : DEFAULT_SETTINGS)[name];
  };
  const gap = (name: 'nodeGap' | 'rankGap'): number =>
    checked(name, settings[name] >= 0 && settings[name] < Infinity, 'a number of 0 or more');
  const direction = checked('direction', /^(LR|RL|TB|BT)$/.test(settings.direction), 'LR, RL, TB or BT');
  return { ...settings, direction, nodeGap: gap('nodeGap'), rankGap: gap('rankGap') };
}

/** One size for all nodes, or a function of the node. Nodes that it gives none are measured. */
export type NodeSize = Size | ((node: NodeModel) => Size | null | undefined);

/** The component's inputs, as the picture and the gestures read them. */
export interface ViewOptions {
  readonly settings: LayoutSettings;
  readonly templates: Templates;
  readonly nodeSize?: NodeSize | null;
  readonly animated: boolean;
  readonly minZoom: number;
  readonly maxZoom: number;
  readonly wheel: 'zoom' | 'ctrl-zoom' | 'none';
  readonly toggleOn: 'dblclick' | 'click' | 'none';
  readonly selectable: boolean;
  readonly draggable: boolean;
  readonly dragComboBy: 'header' | 'body';
  readonly dragGhost: boolean;
  readonly dropEffect: DropEffect;
  readonly editable: boolean;
  readonly allowCycles: boolean;
  readonly canDrag?: (item: NodeModel) => boolean;
  readonly canDrop?: (item: NodeModel, target: ComboModel | null) => boolean;
  readonly canConnect?: (source: NodeModel, target: NodeModel) => boolean;
}
