export { arrange as ɵarrange, lift as ɵlift, placeAt as ɵplaceAt } from './arrange';
export { hasPositions as ɵhasPositions, presetDrawing as ɵpresetDrawing } from './preset';
