export { renderSvg, type RenderOptions } from './render-svg';
export { writeSvg as ɵwriteSvg } from './write-svg';
