export { arrange as ɵarrange, lift as ɵlift, placeAt as ɵplaceAt } from './arrange';
export {
  hasPositions as ɵhasPositions,
  PRESET_NODE_SIZE as ɵPRESET_NODE_SIZE,
  presetDrawing as ɵpresetDrawing,
} from './preset';
