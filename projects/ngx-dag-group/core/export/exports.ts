export { renderSvg, type RenderOptions } from './render-svg';
export { contentBox as ɵcontentBox, writeSvg as ɵwriteSvg, type SvgScene as ɵSvgScene } from './write-svg';
