export {
  hasPositions as ɵhasPositions,
  PRESET_NODE_SIZE as ɵPRESET_NODE_SIZE,
  presetDrawing as ɵpresetDrawing,
} from './preset';
