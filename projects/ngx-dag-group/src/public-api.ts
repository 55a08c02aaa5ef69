export { DagGroupModule } from './dag-group.module';
export type { DagPointerEvent } from './interaction/pointer';
export { ComboService } from './state/combo.service';
export type { DagDragEvent, DisplayGraph, DropEffect, GraphChange, Id, Ids, Progress, Viewport } from './state/events';
export type { ChildLoader } from './state/lazy-combos';
export type { SavedPosition, SavedState } from './state/saved-state';
export { DagMinimapComponent } from './view/canvas/minimap.component';
export { DagControlsComponent } from './view/controls.component';
export { DagGroupComponent } from './view/dag-group.component';
export { provideDagTypes } from './view/element-types';
export type { NodeSize } from './view/options';
export {
  DagComboDirective,
  DagEdgeDirective,
  DagNodeDirective,
  type DagTemplateContext,
  type TemplateCombo,
  type TemplateEdge,
  type TemplateNode,
} from './view/templates';
export { DAG_TEXT, provideDagText, type DagText } from './view/text';
export { applyChanges, DagError, readGraph, writeGraph } from 'ngx-dag-group/core';
