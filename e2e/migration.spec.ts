import type { Page } from '@playwright/test';
import { expect, item, test } from './fixtures';

/** Each shape and label that the templates have drawn, in the graph's own units, and in which order they stand. */
function pictureOf(page: Page) {
  return page.evaluate(() => {
    const all = (selector: string) => [...document.querySelectorAll<SVGGraphicsElement>(selector)];
    const boxes = all('.job, .stage').map((group) => {
      const rect = group.querySelector('rect')!;
      const { width, height } = rect.getBBox();
      const { fill, stroke, rx } = getComputedStyle(rect);
      const { x, y } = rect.getBoundingClientRect();
      const label = group.textContent.trim();
      return { x, y, label, shape: [label, Math.round(width), Math.round(height), fill, stroke, rx].join(' ') };
    });
    const nodeAt = (line: SVGPathElement, length: number) => {
      const { x, y } = line.getPointAtLength(length).matrixTransform(line.getScreenCTM()!);
      const touches = ({ left, right, top, bottom }: DOMRect) => Math.max(left - x, x - right, top - y, y - bottom) < 2;
      return all('.job')
        .find((node) => touches(node.getBoundingClientRect()))
        ?.textContent.trim();
    };
    const links = all('g.edge').map((group) => {
      const line = group.querySelector<SVGPathElement>('path[d]');
      if (!line) return 'no line';
      const { stroke, markerEnd } = getComputedStyle(line);
      const dot = group.querySelector('circle')!;
      const text = group.querySelector('text')!;
      return [
        nodeAt(line, 0),
        nodeAt(line, line.getTotalLength()),
        text.getBBox().width > 0 ? text.textContent.trim() : 'no label',
        stroke,
        markerEnd,
        line.isPointInStroke(new DOMPoint(dot.cx.baseVal.value, dot.cy.baseVal.value)) ? 'dot' : 'no dot',
      ].join(' | ');
    });
    return {
      shapes: boxes.map(({ shape }) => shape).sort(),
      fromTheLeft: boxes.sort((a, b) => a.x - b.x).map(({ label }) => label),
      links: links.sort(),
      markers: all('defs marker#arrow').length,
    };
  });
}

test('draws a view that was written for ngx-graph as ngx-graph does, and folds it', async ({
  page,
  complaints,
}, info) => {
  const link = (ends: string) => `${ends} | rgb(102, 102, 102) | url("#arrow") | dot`;
  const links = ['Build the image | Deploy | digest', 'Commit | Lint | diff', 'Commit | Unit tests | source'];
  await page.goto(`${process.env['TESTBED_URL']}/?migration=before`);
  await expect
    .poll(async () => (await pictureOf(page)).links)
    .toEqual([...links, 'Unit tests | Build the image | passed'].map(link));
  const before = await pictureOf(page);
  expect([before.shapes.length, before.markers]).toEqual([7, 1]);
  await page.screenshot({ path: info.outputPath('ngx-graph.png'), animations: 'disabled' });

  await page.goto(`${process.env['TESTBED_URL']}/?migration=after&zone`);
  // ngx-graph resizes its nodes in the middle of a check, which Angular may notice.
  const isOfNgxGraph = (complaint: string) => complaint.includes('NG0100') && complaint.includes('at Before_');
  complaints.splice(0, Infinity, ...complaints.filter((complaint) => !isOfNgxGraph(complaint)));
  await expect.poll(() => pictureOf(page)).toEqual(before);
  await page.screenshot({ path: info.outputPath('dag-group.png') });

  const title = item(page, 'check').locator('text');
  await title.dblclick();
  await expect(page.locator('.job, .stage')).toHaveCount(5);
  await expect(page.locator('.dag-leaving')).toHaveCount(0);
  await expect(title).toHaveText('Check (2)');
  await page.screenshot({ path: info.outputPath('folded.png') });
  await title.dblclick();
  await expect.poll(() => pictureOf(page)).toEqual(before);

  const start = (await item(page, 'lint').boundingBox())!;
  await title.hover();
  const { x, y, width, height } = (await title.boundingBox())!;
  const fixed = await item(page, 'commit').boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2 + 120, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await item(page, 'lint').boundingBox())!.y - start.y).toBeCloseTo(120, -0.5);
  expect(await item(page, 'commit').boundingBox()).toEqual(fixed);
  await expect.poll(async () => (await pictureOf(page)).links).toEqual(before.links);
});
