export { renderSvg, type RenderOptions } from './render-svg';
export { writeSvg as ɵwriteSvg, type SvgScene as ɵSvgScene } from './write-svg';
