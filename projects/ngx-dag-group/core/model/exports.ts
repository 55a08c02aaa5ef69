export type { ComboModel, EdgeModel, ElementKind, ElementModel, Fields, GraphData, NodeModel } from './elements';
export { Fold as ɵFold, type VisibleEdge } from './fold';
export { Graph, sameStructure as ɵsameStructure } from './graph';
export { LIMITS } from './limits';
