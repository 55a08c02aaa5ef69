import { Component, input } from '@angular/core';
import { mount, mountHost } from '@support/mounted';
import { graphOf } from '@support/notation';
import { pipeline } from '@support/workload';
import { THEMES, type GraphInput } from 'ngx-dag-group/core';
import { DagGroupModule } from '../dag-group.module';
import { ComboService } from '../state/combo.service';
import { exportPng } from './export-png';
import { exportSvg } from './export-svg';

@Component({
  imports: [DagGroupModule],
  template: `
    <dag-group [data]="data()" [animated]="false">
      <ng-template dagNode let-node
        ><div class="card">{{ node.label }}<input type="password" value="secret" /></div
      ></ng-template>
    </dag-group>
  `,
  styles: `
    .card {
      width: 100px;
      height: 60px;
      overflow: hidden;
      background: rgb(255, 0, 0);
    }
    .card::after {
      content: 'tail';
    }
    input {
      width: 10px;
    }
  `,
})
class Cards {
  readonly data = input<GraphInput>();
}

function parsed(svg: string) {
  const document = new DOMParser().parseFromString(svg, 'image/svg+xml');
  expect(document.querySelector('parsererror')).toBeNull();
  const ids = (kind: string) =>
    Array.from(document.querySelectorAll(`[data-${kind}-id]`), (found) =>
      found.getAttribute(`data-${kind}-id`)!,
    ).sort();
  return { document, ids };
}

async function pixelOf(blob: Blob, x: number, y: number) {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  context.drawImage(await createImageBitmap(blob), -Math.round(x), -Math.round(y));
  return [...context.getImageData(0, 0, 1, 1).data];
}

describe('export', () => {
  it('has the present collapse state and theme, and labels as text', async () => {
    const view = await mount({ data: graphOf('G{a} <script/&"\u0001 x>a'), collapsed: ['G'] });
    view.element.style.colorScheme = 'dark';
    const { svg } = await exportSvg(view.service);
    const { document, ids } = parsed(svg);
    expect([ids('node'), ids('combo'), ids('edge')]).toEqual([['<script/&"\ufffd', 'x'], ['G'], ['x>a']]);
    const probe = Object.assign(new Option().style, { color: THEMES.dark['--dag-background'] });
    expect(document.querySelector('rect')!.getAttribute('fill')).toBe(probe.color);
    expect(svg).not.toContain('var(');
  });

  it('has culled elements in the whole graph, and not in the view', async () => {
    const view = await mount({ data: pipeline(1000) });
    await view.do((service) => service.focus('n0', 2));
    const whole = await exportSvg(view.service);
    const seen = await exportSvg(view.service, { area: 'view' });
    expect([parsed(whole.svg).ids('node').length, view.ids('node').length < 100]).toEqual([1000, true]);
    expect([parsed(seen.svg).ids('node').length < 30, seen.width, seen.height]).toEqual([true, 800, 500]);
    expect(parsed(seen.svg).document.documentElement.getAttribute('viewBox')).toMatch(/ 400 250$/);
  });

  it('has templates as they look, or as display models on request', async () => {
    const view = await mountHost(Cards, { data: graphOf('a\u0001') });
    const { svg, templates } = await exportSvg(view.service);
    expect([
      templates,
      parsed(svg).document.querySelector('foreignObject')!.textContent,
      svg.includes('secret'),
    ]).toEqual([true, 'a\ufffdtail', false]);
    const png = await exportPng(view.service, { area: 'view', scale: 1 });
    expect(await pixelOf(png.blob, 440, 275)).toEqual([255, 0, 0, 255]);
    expect((await exportSvg(view.service, { templates: false })).svg).not.toContain('foreignObject');
  });

  it('brings culled templates to life for it, and leaves none behind', async () => {
    const view = await mountHost(Cards, { data: pipeline(340) });
    await view.do((service) => service.focus('n0', 2));
    const { svg } = await exportSvg(view.service);
    expect(parsed(svg).document.querySelectorAll('foreignObject').length).toBe(340);
    expect(view.element.querySelectorAll('.card').length).toBeLessThan(100);
  }, 60_000);

  it('scales down a PNG that no canvas can hold, and says so', async () => {
    const view = await mount({ data: { nodes: [{ id: 'a', style: { size: [40_000, 40] } }] } });
    const small = await exportPng(view.service, { scale: 0.1 });
    const large = await exportPng(view.service);
    expect([small.reduced, small.scale, large.reduced, large.width]).toEqual([false, 0.1, true, 16_384]);
    expect((await createImageBitmap(large.blob)).width).toBe(large.width);
  });

  it('says what to use when there is no component', async () => {
    await expectAsync(exportSvg(new ComboService())).toBeRejectedWithError(/renderSvg/);
  });
});
