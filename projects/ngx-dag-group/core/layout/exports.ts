export type { Direction, Flow, LayoutSettings, Move, Route, SiblingOrder } from './types';
export {
  DEFAULT_NODE_SIZE as ɵDEFAULT_NODE_SIZE,
  DEFAULT_PADDING as ɵDEFAULT_PADDING,
  DEFAULT_SETTINGS as ɵDEFAULT_SETTINGS,
  finish as ɵfinish,
  type ComboLayout as ɵComboLayout,
  type Drawing as ɵDrawing,
  type Found as ɵFound,
  type LayoutInput as ɵLayoutInput,
  type Moves as ɵMoves,
  type Steps as ɵSteps,
} from './types';
export { AutoLayout as ɵAutoLayout } from './auto-layout';
export { layoutGraph, type GraphLayout, type LayoutOptions, type PaddingOption } from './layout-graph';
export { comboLayoutOf as ɵcomboLayoutOf } from './options';
