export { applyChanges, invertChanges as ɵinvertChanges, type ElementChange } from './changes';
export {
  addElements as ɵaddElements,
  commonParent as ɵcommonParent,
  outermost as ɵoutermost,
  patched as ɵpatched,
  removeElements as ɵremoveElements,
  reparent as ɵreparent,
  replaceElements as ɵreplaceElements,
  requireElement as ɵrequireElement,
  ungroup as ɵungroup,
  unknownId as ɵunknownId,
} from './edits';
export type { ComboModel, EdgeModel, ElementKind, ElementModel, Fields, GraphData, NodeModel } from './elements';
export { sameList as ɵsameList, sameValue as ɵsameValue } from './equal';
export {
  isFiniteNumber as ɵisFiniteNumber,
  isRecord as ɵisRecord,
  labelOf as ɵlabelOf,
  startsCollapsed as ɵstartsCollapsed,
} from './fields';
export { Fold as ɵFold, type VisibleEdge } from './fold';
export { Graph, sameStructure as ɵsameStructure } from './graph';
export { isolate as ɵisolate, type Isolated as ɵIsolated } from './isolate';
export { LIMITS } from './limits';
export { isVersionOf as ɵisVersionOf, reconcile as ɵreconcile } from './reconcile';
export { textMatcher as ɵtextMatcher } from './search';
export {
  closesCycle as ɵclosesCycle,
  pathsBetween as ɵpathsBetween,
  reach as ɵreach,
  type Trace as ɵTrace,
} from './trace';
