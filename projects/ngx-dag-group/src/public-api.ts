export { DagGroupModule } from './dag-group.module';
export { DagResizeDirective, type CanResize } from './tools/resize/resize.directive';
export type { DagPointerEvent } from './interaction/pointer/pointer-event';
export { ComboService } from './state/combo.service';
export type {
  BatchOptions,
  DagDragEvent,
  DisplayGraph,
  DropEffect,
  FilterStatus,
  GraphChange,
  Highlight,
  NeighbourhoodSteps,
  Progress,
  Viewport,
} from './state/events';
export type { Id, Ids } from './state/ids';
export type { DataOptions } from './state/data/data-feed';
export type { ChildLoader } from './state/data/lazy-combos';
export type { SavedFilter, SavedPosition, SavedState, SavedSteps } from './state/saved/saved-format';
export { DagMinimapComponent } from './components/minimap.component';
export { DagControlsComponent } from './components/controls.component';
export { DagGroupComponent } from './components/dag-group.component';
export { provideDagTypes } from './components/element-types';
export { exportPng, type PngExport, type PngOptions } from './export/export-png';
export { exportSvg, type ExportOptions, type SvgExport } from './export/export-svg';
export type {
  CanConnect,
  CanDrag,
  CanDrop,
  ComboGrip,
  ConnectPorts,
  ToggleTrigger,
  WheelOption,
} from './interaction/options';
export type { NgxGraphLayout } from './render/ngx-graph/layout-extension';
export { provideNgxGraphLayouts } from './render/ngx-graph/layouts/provide-layouts';
export type { NodeSize } from './layout/sizes';
export { DagComboDirective, DagEdgeDirective, DagNodeDirective } from './components/templates';
export { DagNgxGraphTemplates } from './components/ngx-graph-templates.directive';
export { DagPortEditingDirective } from './components/port-editing.directive';
export { DagPortDirective } from './components/port.directive';
export type { DagTemplateContext, TemplateCombo, TemplateEdge, TemplateNode } from './render/template-context';
export { DAG_TEXT, provideDagText } from './components/text';
export type { DagText } from './render/text';
export { DagClipboardDirective } from './tools/clipboard/clipboard.directive';
export { DagEdgeContentDirective, type ContentEdge } from './tools/floating/edge-content.directive';
export { DagToolbarComponent } from './tools/floating/toolbar.component';
export { DagMultiSelectComponent } from './tools/multi-select.component';
export type { PaletteItem, PalettePorts } from './tools/palette/new-item';
export { DagPaletteItemDirective } from './tools/palette/palette-item.directive';
export { DagGridDirective } from './tools/snapping/grid.directive';
export { DagSnapDirective } from './tools/snapping/snap.directive';
export { DAG_TOOL_TEXT, provideDagToolText, type DagToolText } from './tools/tool-text';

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
  EdgeRouting,
  ImpliedEdgesOption,
  Neighbourhood,
  NodeDisplay,
  NodeInput,
  NodeMapper,
  NodeModel,
  PositionsOption,
  Way,
} from 'ngx-dag-group/core';
