export { freeEdgeId as ɵfreeEdgeId } from './edge-ids';
export { readElement as ɵreadElement } from './element';
export type { ComboInput, EdgeInput, GraphFormat, GraphInput, IdInput, NodeInput, ReadOptions } from './input';
export { readGraph, readGraphSteps as ɵreadGraphSteps } from './read';
export { writeGraph } from './write';
