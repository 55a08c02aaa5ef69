export { contentBox as ɵcontentBox, writeSvg as ɵwriteSvg, type SvgScene as ɵSvgScene } from './write-svg';
