export type {
  ComboDisplay,
  Curve,
  EdgeDisplay,
  ElementDisplay,
  ElementType,
  ItemDisplay,
  NodeDisplay,
  ShapeContext,
} from './display/display';
export type {
  ComboContext,
  ComboMapper,
  ComboStyle,
  EdgeMapper,
  EdgeStyle,
  MapperContext,
  MarkerCount,
  NodeMapper,
  NodeStyle,
} from './display/mappers';
export type * from './display/shapes';
export type { Measure } from './display/text';
export { THEMES, type Theme } from './display/theme';
export { renderSvg, type RenderOptions } from './export/render-svg';
export type { ComboInput, EdgeInput, GraphFormat, GraphInput, IdInput, NodeInput, ReadOptions } from './formats/input';
export { readGraph } from './formats/read';
export { writeGraph } from './formats/write';
export type { Box, Padding, Point, Size } from './geometry';
export type { LayoutOptions, PaddingOption, PositionsOption } from './layout/job';
export { layoutGraph, type GraphLayout } from './layout/layout-graph';
export type { Direction, Flow, LayoutSettings, Move, Route, SiblingOrder } from './layout/types';
export { applyChanges, type ElementChange } from './model/changes';
export type { ComboModel, EdgeModel, ElementKind, ElementModel, Fields, GraphData, NodeModel } from './model/elements';
export type { VisibleEdge } from './model/fold';
export { Graph } from './model/graph';
export { LIMITS } from './model/limits';
export { DagError, type DagProblem, type DagProblemCode, type DagWarning } from './problem';

export * from './internal';
