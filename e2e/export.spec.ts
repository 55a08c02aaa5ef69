import type { Page } from '@playwright/test';
import { graphOf } from '@support/notation';
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, openBed, test } from './fixtures';
import type { Setup } from './testbed/main';

/** The share of the inked pixels of two screenshots that differ clearly. */
function mismatch(page: Page, shots: Buffer[]): Promise<number> {
  return page.evaluate(
    async (encoded) => {
      const [a, b] = await Promise.all(
        encoded.map(async (text) => {
          const image = await createImageBitmap(new Blob([Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0))]));
          const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
          context.drawImage(image, 0, 0);
          return context.getImageData(0, 0, image.width, image.height).data;
        }),
      );
      let inked = 0;
      let different = 0;
      for (let i = 1; i < a.length; i += 4) {
        if (Math.abs(a[i] - a[1]) > 60 || Math.abs(b[i] - a[1]) > 60) inked++;
        if (Math.abs(a[i] - b[i]) > 100) different++;
      }
      return different / inked;
    },
    shots.map((shot) => shot.toString('base64')),
  );
}

const small = graphOf('A{B{n,o},m} K{k,l} x>n x>m n>o o>y m>y x>k x>l');
const cases: [string, Setup][] = [
  ['shapes', { data: small, collapsed: ['K'] }],
  ['HTML templates', { data: small, templates: 'html' }],
];
if (process.env['GRAPHS']) {
  cases.push(['kedro-demo.json', { data: readFileSync(`${process.env['GRAPHS']}/real/kedro-demo.json`, 'utf8') }]);
}

for (const [name, setup] of cases) {
  test(`an SVG of ${name} opens by itself and matches the screen`, async ({ page, context }, info) => {
    await openBed(page, { ...setup, animated: false });
    const svg = await page.evaluate(async () => {
      bed.service.zoomTo(1);
      return (await bed.library.exportSvg(bed.service, { area: 'view' })).svg;
    });
    writeFileSync(info.outputPath('graph.svg'), svg);
    const alone = await context.newPage();
    await alone.goto(pathToFileURL(info.outputPath('graph.svg')).href);
    const shots = [
      await page.screenshot({ path: info.outputPath('screen.png') }),
      await alone.screenshot({ path: info.outputPath('file.png') }),
    ];
    expect(await mismatch(page, shots)).toBeLessThan(0.05);
  });
}
