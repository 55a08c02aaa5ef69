import type { Fields } from 'ngx-dag-group/core';
import { cached } from 'ngx-dag-group/internal';
import { polygon } from '../drawing/outlines';
import { attributesOf, childOf, childrenOf, leadingText, type XmlElement } from './xml';

/** Gives the address of a picture that the file holds under an id. */
export type ImageOf = (resourceId: string | undefined) => string | undefined;

interface Outline {
  readonly type?: string;
  readonly style?: Fields;
}

/** Outlines by a `<y:Shape>`'s type, or by the `configuration` of a flowchart, BPMN or entity-relationship symbol. */
const OUTLINES: readonly (readonly [name: RegExp, outline: () => Outline])[] = [
  [/^rectangle|\.process$/, () => ({ style: { radius: 0 } })],
  [/ellipse|\.start2|\.onPageReference|bpmn\.Event|\.attribute$/, () => ({ type: 'ellipse' })],
  [/diamond|\.decision|bpmn\.Gateway|\.relationship$/, () => ({ type: 'diamond' })],
  [/hexagon|\.preparation/, () => ({ type: 'hexagon' })],
  [/^star/, () => ({ type: 'star' })],
  [/^triangle$/, () => ({ type: 'triangle' })],
  [/^triangle2$/, () => polygon('0,0 1,0 .5,1')],
  [/^parallelogram$|\.data$/, () => polygon('.1,0 1,0 .9,1 0,1')],
  [/^parallelogram2$/, () => polygon('0,0 .9,0 1,1 .1,1')],
  [/^trapezoid$/, () => polygon('.25,0 .75,0 1,1 0,1')],
  [/^trapezoid2$|\.manualOperation/, () => polygon('0,0 1,0 .75,1 .25,1')],
  [/^octagon/, () => polygon('.3,0 .7,0 1,.3 1,.7 .7,1 .3,1 0,.7 0,.3')],
  [/^fatarrow$/, () => polygon('0,0 .9,0 1,.5 .9,1 0,1 .1,.5')],
  [/^fatarrow2$/, () => polygon('.1,0 1,0 .9,.5 1,1 .1,1 0,.5')],
  [/\.dataBase|\.directData|\.storedData/, () => ({ type: 'cylinder' })],
  [/\.terminator|\.start1/, () => ({ style: { radius: 999 } })],
  [/\.predefinedProcess/, () => ({ style: { radius: 0, doubleLine: true } })],
];

/** The outline of a node. One that is not listed is a rectangle with round corners. */
export function outlineOf(graphics: XmlElement): Outline {
  const name = attributesOf(graphics, 'Shape')['type'] ?? graphics.attributes['configuration'] ?? '';
  return OUTLINES.find(([pattern]) => pattern.test(name))?.[1]() ?? {};
}

/** The pictures in `<y:Resources>`, as `data:` addresses. A browser runs and loads nothing for an SVG shown that way. */
export function imagesIn(resources: XmlElement | undefined): ImageOf {
  const byId = new Map(childrenOf(resources, 'Resource').map((resource) => [resource.attributes['id'], resource]));
  const addresses = new Map<XmlElement, string>();
  return (id = '') => {
    // The resource of a label's icon is a node that names the picture.
    const [iconNode] = childrenOf(childOf(byId.get(id), 'NodeRealizerIcon'));
    const resource = byId.get(iconNode ? (pictureIdOf(iconNode) ?? '') : id);
    return resource && cached(addresses, resource, () => addressOf(resource));
  };
}

/** The resource that an SVG node or an image node shows. */
export function pictureIdOf(graphics: XmlElement): string | undefined {
  return attributesOf(childOf(graphics, 'SVGModel'), 'SVGContent')['refid'] ?? attributesOf(graphics, 'Image')['refid'];
}

function addressOf(resource: XmlElement): string {
  const text = leadingText(resource).trim();
  if (!text.startsWith('<')) return text && `data:image/png;base64,${text.replace(/\s/g, '')}`;
  // The declaration may name another encoding than the address has.
  return `data:image/svg+xml,${encodeURIComponent(text.replace(/^<\?xml[^>]*>/, ''))}`;
}
