export { DagGroupModule } from './dag-group.module';
export type { DagPointerEvent } from './interaction/pointer';
export { ComboService } from './state/combo.service';
export type { DagDragEvent, DisplayGraph, DropEffect, GraphChange, Progress, Viewport } from './state/events';
export type { Id, Ids } from './state/ids';
export type { DataOptions } from './state/data-feed';
export type { ChildLoader } from './state/lazy-combos';
export type { SavedPosition, SavedState } from './state/saved-format';
export { DagMinimapComponent } from './view/canvas/minimap.component';
export { DagControlsComponent } from './view/controls.component';
export { DagGroupComponent } from './view/dag-group.component';
export { provideDagTypes } from './view/element-types';
export { exportPng, type PngExport, type PngOptions } from './view/export/export-png';
export { exportSvg, type ExportOptions, type SvgExport } from './view/export/export-svg';
export type { CanConnect, CanDrag, CanDrop, ComboGrip, NodeSize, ToggleTrigger, WheelOption } from './view/options';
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

// What the component and the service take and give, to spare hosts a second import.
export { applyChanges, DagError, readGraph, writeGraph } from 'ngx-dag-group/core';
export type {
  ComboDisplay,
  ComboInput,
  ComboMapper,
  ComboModel,
  DagProblem,
  Direction,
  EdgeDisplay,
  EdgeInput,
  EdgeMapper,
  EdgeModel,
  ElementChange,
  ElementDisplay,
  ElementType,
  Graph,
  GraphData,
  GraphInput,
  NodeDisplay,
  NodeInput,
  NodeMapper,
  NodeModel,
  PositionsOption,
} from 'ngx-dag-group/core';
