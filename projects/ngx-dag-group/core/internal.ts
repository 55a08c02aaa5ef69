// What the other entry points take from this one. None of it is public.
export { cached as ɵcached, differences as ɵdifferences, without as ɵwithout } from './collections';
export type { Rgba as ɵRgba } from './display/contrast';
export { DisplayMapper as ɵDisplayMapper } from './display/display-mapper';
export { endsOf as ɵendsOf, type EdgeEnd as ɵEdgeEnd } from './display/edge-ends';
export { edgeGeometry as ɵedgeGeometry, type EdgeGeometry as ɵEdgeGeometry } from './display/edge-geometry';
export { edgeMarks as ɵedgeMarks } from './display/edge-marks';
export { extentOf as ɵextentOf } from './display/extent';
export { geometryKey as ɵgeometryKey } from './display/geometry-key';
export { itemMarks as ɵitemMarks } from './display/item-marks';
export { levelOf as ɵlevelOf } from './display/level';
export { markAttributes as ɵmarkAttributes } from './display/mark-attributes';
export type { Mark as ɵMark, MarkOptions as ɵMarkOptions } from './display/marks';
export {
  comboLayout as ɵcomboLayout,
  contentBox as ɵcontentBox,
  headerBox as ɵheaderBox,
  hitsItem as ɵhitsItem,
} from './display/open-combo';
export { isOpen as ɵisOpen } from './display/outline';
export { rectPath as ɵrectPath } from './display/paths';
export {
  edgeLabelSize as ɵedgeLabelSize,
  givenSize as ɵgivenSize,
  naturalSize as ɵnaturalSize,
} from './display/sizing';
export { ellipsize as ɵellipsize, fontOf as ɵfontOf } from './display/text';
export {
  LIGHT_THEME as ɵLIGHT_THEME,
  resolveVariables as ɵresolveVariables,
  type Colors as ɵColors,
} from './display/theme';
export { writeSvg as ɵwriteSvg } from './export/write-svg';
export { freeEdgeId as ɵfreeEdgeId } from './formats/edge-ids';
export { readElement as ɵreadElement } from './formats/element';
export { readGraphSteps as ɵreadGraphSteps } from './formats/read';
export {
  between as ɵbetween,
  boundsOf as ɵboundsOf,
  centerOf as ɵcenterOf,
  clamp as ɵclamp,
  contains as ɵcontains,
  distance as ɵdistance,
  inflate as ɵinflate,
  intersects as ɵintersects,
  nearestIn as ɵnearestIn,
  ORIGIN as ɵORIGIN,
  shifted as ɵshifted,
  stepBetween as ɵstepBetween,
} from './geometry';
export { AutoLayout as ɵAutoLayout } from './layout/auto-layout';
export { DEFAULT_SETTINGS as ɵDEFAULT_SETTINGS } from './layout/defaults';
export { arrange as ɵarrange, lift as ɵlift, placeAt as ɵplaceAt } from './layout/positions/arrange';
export { presetDrawing as ɵpresetDrawing } from './layout/positions/preset';
export { isDirection as ɵisDirection, isGap as ɵisGap } from './layout/options';
export type {
  ComboLayout as ɵComboLayout,
  Drawing as ɵDrawing,
  Found as ɵFound,
  LayoutInput as ɵLayoutInput,
  Moves as ɵMoves,
} from './layout/types';
export { invertChanges as ɵinvertChanges } from './model/changes';
export {
  addElements as ɵaddElements,
  patched as ɵpatched,
  removeElements as ɵremoveElements,
  reparent as ɵreparent,
  replaceElements as ɵreplaceElements,
  ungroup as ɵungroup,
} from './model/edits';
export { sameList as ɵsameList, sameValue as ɵsameValue } from './model/equal';
export {
  hasPositions as ɵhasPositions,
  labelOf as ɵlabelOf,
  startsCollapsed as ɵstartsCollapsed,
} from './model/fields';
export { Fold as ɵFold } from './model/fold';
export { sameStructure as ɵsameStructure } from './model/graph';
export { isolate as ɵisolate, type Isolated as ɵIsolated } from './model/isolate';
export {
  commonParent as ɵcommonParent,
  outermost as ɵoutermost,
  requireAny as ɵrequireAny,
  requireElement as ɵrequireElement,
} from './model/lookup';
export { isVersionOf as ɵisVersionOf, reconcile as ɵreconcile } from './model/reconcile';
export { textMatcher as ɵtextMatcher } from './model/search';
export {
  closesCycle as ɵclosesCycle,
  pathsBetween as ɵpathsBetween,
  reach as ɵreach,
  type Trace as ɵTrace,
} from './model/trace';
export { isAbsent as ɵisAbsent, isFiniteNumber as ɵisFiniteNumber, isRecord as ɵisRecord } from './model/values';
export { quote as ɵquote } from './problem';
export type { Steps as ɵSteps } from './steps';
