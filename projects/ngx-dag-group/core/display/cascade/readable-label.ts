import type { Fields } from '../../model/elements';
import type { NodeShapes } from '../display';

/** Colours that are near white or near black, and so vanish in one of the two themes. */
const EXTREME =
  /^(white|black|#[0-4]{3}|#[d-f]{3}|#([0-4].){3}|#([d-f].){3}|rgba?\(((2[1-5]\d\W+){3}|([0-6]?\d\W+){3}).*)$/i;

/**
 * A file's text colour was chosen for a background. Where the file does not say which, and the theme's shows instead,
 * white or black text gives way to the theme's. `own` is the style in the element's data, as mappers are trusted.
 */
export function withReadableLabel(look: Fields, own: Fields | undefined, isCombo: boolean): Fields {
  const { labelShape, labelBackgroundShape: background, keyShape } = look as unknown as NodeShapes;
  const color = (own as Partial<NodeShapes> | undefined)?.labelShape?.fill;
  if (!color || color !== labelShape.fill || !EXTREME.test(color)) return look;
  const { fill: _, ...uncoloured } = labelShape;
  const { position } = labelShape;
  const isInside = isCombo ? position![0] !== 'o' : position === 'center';
  const behind = (background?.visible !== false && background) || (isInside ? keyShape : undefined);
  const isGiven = behind?.fill && !/^(none|transparent|var\(--dag-(surface|combo))/.test(behind.fill);
  return isGiven || labelShape.stroke ? look : { ...look, labelShape: uncoloured };
}
