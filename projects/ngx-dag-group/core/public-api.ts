export * from './display/exports';
export * from './export/exports';
export * from './formats/exports';
export * from './layout/exports';
export * from './layout/manual/exports';
export * from './model/exports';
export { DagError, type DagProblem, type DagProblemCode, type DagWarning } from './problem';
export type { Box, Padding, Point, Size } from './geometry';
export {
  boundsOf as ɵboundsOf,
  centerOf as ɵcenterOf,
  clamp as ɵclamp,
  contains as ɵcontains,
  inflate as ɵinflate,
  intersects as ɵintersects,
} from './geometry';
export { quote as ɵquote } from './problem';
