import type { NodeMapper } from 'ngx-dag-group/core';
import { DisplayMapper, itemMarks } from 'ngx-dag-group/internal';
import { markOptions } from '../../mark-options';
import { textMeasure } from '../../theme/browser-text';

/** A node of 100 × 40 with this style. */
export function drawn(style: NodeMapper, states: string[] = [], zoom = 1) {
  const mapper = new DisplayMapper(({ message }) => fail(message));
  mapper.configure({ node: [style] });
  const display = mapper.node({ id: 'n' }, states);
  return {
    display,
    marks: itemMarks(display, { width: 100, height: 40 }, markOptions(zoom, textMeasure(document.body))),
  };
}

/** Gives each spec an SVG group on the page. */
export function useSvgFixture() {
  const SVG = 'http://www.w3.org/2000/svg';
  const fixture = {} as { page: HTMLElement; host: SVGGElement; shape(id: string): SVGGraphicsElement };
  beforeEach(() => {
    fixture.page = document.body.appendChild(document.createElement('div'));
    fixture.host = fixture.page
      .appendChild(document.createElementNS(SVG, 'svg'))
      .appendChild(document.createElementNS(SVG, 'g'));
    fixture.shape = (id) => fixture.host.querySelector(`[data-shape="${id}"]`)!;
  });
  afterEach(() => fixture.page.remove());
  return fixture;
}
