export type {
  ComboDisplay,
  Curve,
  EdgeDisplay,
  ElementDisplay,
  ElementType,
  ItemDisplay,
  NodeDisplay,
  ShapeContext,
} from './display';
export { DisplayMapper as ɵDisplayMapper } from './display-mapper';
export {
  edgeGeometry as ɵedgeGeometry,
  type EdgeEnd as ɵEdgeEnd,
  type EdgeGeometry as ɵEdgeGeometry,
} from './edge-geometry';
export { edgeMarks as ɵedgeMarks } from './edge-marks';
export { contentBox as ɵcontentBox, extentOf as ɵextentOf } from './extent';
export { itemMarks as ɵitemMarks } from './item-marks';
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
} from './mappers';
export { markAttributes as ɵmarkAttributes } from './mark-attributes';
export { levelOf as ɵlevelOf, type Mark as ɵMark } from './marks';
export { rectPath as ɵrectPath } from './outline';
export type * from './shapes';
export {
  comboLayout as ɵcomboLayout,
  edgeLabelSize as ɵedgeLabelSize,
  geometryKey as ɵgeometryKey,
  givenSize as ɵgivenSize,
  headerBox as ɵheaderBox,
  hitsItem as ɵhitsItem,
  naturalSize as ɵnaturalSize,
} from './sizing';
export { ellipsize as ɵellipsize, estimateText as ɵestimateText, fontOf as ɵfontOf, type Measure } from './text';
export { resolveVariables as ɵresolveVariables, THEMES, type Colors as ɵColors, type Theme } from './theme';
