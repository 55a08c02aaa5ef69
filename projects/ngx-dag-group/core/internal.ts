// The entry point `ngx-dag-group/internal`: all that the other entry points take from `core/`.
// Applications must not import it, as any release may change it.

// Made public by `public-api.ts`.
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
export type { Measure } from './display/geometry/text';
export { THEMES, type Theme } from './display/theme';
export { renderSvg, type RenderOptions } from './export/render-svg';
export type { ImpliedEdgesOption } from './filtering/implied-edges';
export { findMinorEdges } from './filtering/minor-edges';
export type { Neighbourhood, Way } from './filtering/neighbourhood';
export type { ComboInput, EdgeInput, GraphFormat, GraphInput, IdInput, NodeInput, ReadOptions } from './formats/input';
export { readGraph } from './formats/read';
export { writeGraph } from './formats/write';
export type { Box, Padding, Point, Size } from './geometry';
export type { LayoutOptions, PaddingOption, PositionsOption } from './layout/job';
export { layoutGraph, type GraphLayout } from './layout/layout-graph';
export type { Direction, EdgeRouting, Flow, LayoutSettings, Move, Route, SiblingOrder } from './layout/types';
export { applyChanges, type ElementChange } from './model/changes';
export type { ComboModel, EdgeModel, ElementKind, ElementModel, Fields, GraphData, NodeModel } from './model/elements';
export type { VisibleEdge } from './model/fold';
export { Graph } from './model/graph';
export { groupByPath, type GroupByPathOptions } from './grouping/group-by-path';
export { groupSimilar, type GroupSimilarOptions } from './grouping/group-similar';
export { splitCrowded, type SplitCrowdedOptions } from './grouping/split-crowded';
export { LIMITS } from './model/limits';
export { DagError, type DagProblem, type DagProblemCode, type DagWarning } from './problem';

// Not public.
export { addTo, cached, differences, without } from './collections';
export type { Rgba } from './display/marks/contrast';
export { DisplayMapper } from './display/cascade/display-mapper';
export { endsOf, type EdgeEnd } from './display/geometry/edge-ends';
export { edgeGeometry, type EdgeGeometry } from './display/geometry/edge-geometry';
export { edgeMarks, elevationOf, liesAboveLines } from './display/marks/edge-marks';
export { extentOf } from './display/marks/extent';
export { geometryKey } from './display/geometry/geometry-key';
export { itemMarks } from './display/marks/item-marks';
export { detailLevelOf } from './display/detail-level';
export { markAttributes } from './display/marks/mark-attributes';
export type { Mark, MarkOptions } from './display/marks/marks';
export { titleBoxes, titleHoles, withHoles } from './display/marks/title-holes';
export { comboLayout, contentBox, headerBox, hitsItem } from './display/geometry/open-combo';
export { isOpen } from './display/geometry/outline';
export { pathThrough, rectPath } from './display/geometry/paths';
export { labelSpot, withLabelAt, type LabelSpot } from './display/geometry/label-spots';
export { givenSize, pillSize } from './display/geometry/metrics';
export { withOverhang } from './display/geometry/outside-label';
export { countOf, edgeLabelSize, naturalSize } from './display/geometry/sizing';
export { ellipsize, estimateText, fontOf, isRightToLeft } from './display/geometry/text';
export {
  ACCENT,
  BACKGROUND,
  BORDER,
  EDGE,
  LIGHT_THEME,
  MUTED,
  resolveVariables,
  SURFACE,
  TEXT,
  WARNING,
  type Colors,
} from './display/theme';
export { writeSvg } from './export/write-svg';
export { filterGraph, type HideTest } from './filtering/filter-graph';
export { findImpliedEdges, withoutEdges } from './filtering/implied-edges';
export { hiddenByMappers, isKnownToHide } from './filtering/mapped-visibility';
export { combosAround, neighboursOf, reachedBy, WAYS, withMembers } from './filtering/neighbourhood';
export { Builder } from './formats/builder';
export { bytesOf, decode, decodingLoss, encodingFromFirstBytes } from './formats/text/decode';
export { parseJson } from './formats/text/json';
export { checkLength } from './formats/text/limits';
export { checkLimit, overLimit } from './model/limits';
export { describe as describeValue, fieldsOf, toId, toList, toRecord, type Draft } from './formats/values';
export { freeEdgeId } from './formats/edge-ids';
export { readElement } from './formats/element';
export { readGraphSteps } from './formats/read';
export {
  between,
  boundsOf,
  centerOf,
  clamp,
  contains,
  distance,
  inflate,
  intersects,
  nearestIn,
  ORIGIN,
  shifted,
  stepBetween,
} from './geometry';
export { AutoLayout } from './layout/auto-layout';
export { collapseToFit, DEFAULT_FIT_ZOOM } from './layout/collapse-to-fit';
export { DEFAULT_NODE_SIZE, DEFAULT_PADDING, DEFAULT_SETTINGS } from './layout/defaults';
export type { PreviewScope } from './layout/routing/context';
export { repeatedEdges } from './layout/routing/repeated-edges';
export { applyMoves, liftItems, movesToPlace, previewMoves } from './layout/positions/moves';
export { carryAutomaticMoves, carryGivenMoves } from './layout/positions/carry-moves';
export { arrangeItems } from './layout/placing/arrange';
export { carriedStyles, changesToKeep, followingStyles, stylesToKeep } from './layout/placing/changes-to-keep';
export { asShown, frozen, frozenStyles, restyled } from './layout/placing/freeze';
export { pinItems, type LastPicture } from './layout/placing/pin';
export { placeItems, unplacedIn } from './layout/placing/place';
export { positionAt } from './layout/positions/fit-combos';
export { positionsAfterDrop, reparentAt, type Drop } from './layout/positions/regroup';
export { drawGivenPositions } from './layout/positions/given-drawing';
export { withExtraEdges } from './layout/routing/extra-edges';
export { directionOf, isAspectRatio, isDirection, isGap } from './layout/options';
export { ExternalLayouts } from './layout/external/external-layouts';
export type { Centers, Link, Placer, PlacementRequest } from './layout/external/placer';
export type { ComboLayout, Drawing, ElementIds, LayoutChoice, LayoutInput, Moves } from './layout/types';
export { invertChanges, LIST_OF } from './model/changes';
export {
  addElements,
  appendElements,
  patched,
  removeElements,
  reparent,
  replaceElements,
  ungroup,
} from './model/edits';
export { finishSavedGraph } from './formats/finishing/finish-saved-graph';
export { isPlain, sameEntries, sameList, sameValue } from './model/equal';
export { hasPositions, hiddenInData, labelOf, positionOf, startsCollapsed } from './model/fields';
export { Fold } from './model/fold';
export { diffGraphs, isSweeping, itemsOf, samePlace, sameStructure } from './model/diff';
export { withChanges, withLists } from './model/graph';
export { isolate, type Isolated } from './model/isolate';
export { commonParent, outermost, requireAny, requireElement } from './model/lookup';
export { isVersionOf, reconcile } from './model/reconcile';
export { portNamesIn, portsIn } from './model/port-fields';
export { traceFromPort } from './model/port-trace';
export { BOX_SIDES, ENDS, onSide, Ports, type BoxSide, type ByEnd, type End, type Port } from './model/ports';
export { directionAt, portAt, portPoint, sideOf } from './layout/ports/port-places';
export { textMatcher } from './model/search';
export { closesCycle, lineage, pathsBetween, reach, spanOf, type Trace } from './model/trace';
export { isAbsent, isFiniteNumber, isRecord, textOf, toLength, toNumber } from './model/values';
export { quote } from './problem';
export { finish, withNoProgress, type Steps } from './steps';
export { itemNearestCenter } from './layout/nearest-item';
export { changedSet, filteredMap, filteredSet, memo, replacedList } from './identity';
export { floatBeside } from './editing/float';
export {
  copyFragment,
  idMaker,
  pasteFragment,
  readFragment,
  withoutCycles,
  writeFragment,
  type Fragment,
} from './editing/fragment';
export { positionFor } from './layout/positions/fit-combos';
export { boxBeside, freePlace, obstaclesFor, roomOnEdge, type FreePlaceOptions } from './editing/room';
export { guidesFor, snapDrag, snapNudge, type Guide } from './editing/snap';
