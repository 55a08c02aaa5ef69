import { Component, input } from '@angular/core';
import { mountHost, type Mounted } from '@support/mounted';
import { graphOf } from '@support/notation';
import type { ElementType } from 'ngx-dag-group/core';
import { DagGroupComponent } from '../dag-group.component';
import { provideDagTypes } from '../element-types';

const CELL: ElementType = {
  name: 'cell',
  outline: ({ width, height }) =>
    [
      [0, 0.5],
      [0.25, 0],
      [0.75, 0],
      [1, 0.5],
      [0.75, 1],
      [0.25, 1],
    ].map(([x, y]) => ({ x: x * width, y: y * height })),
};

@Component({
  imports: [DagGroupComponent],
  providers: [provideDagTypes(CELL)],
  template: `<dag-group [data]="data" [combo]="{ type: type() }" dropEffect="link" [animated]="false" />`,
})
class Host {
  readonly type = input('');
  readonly data = graphOf('A{B{C{n},o},m} K{k} x>n n>o o>m x>k');
}

/** For points all round each item's outline, whether they are inside its parent's, and outside its siblings'. */
function expectNesting(view: Mounted<unknown>) {
  const { graph } = view.service;
  const ids = [...view.picture().keys()];
  const outline = (id: string) => view.find(id).querySelector<SVGPathElement>('[data-shape=keyShape]')!;
  for (const id of ids) {
    const own = outline(id);
    const points = Array.from({ length: 48 }, (_, i) =>
      own.getPointAtLength((own.getTotalLength() * i) / 48).matrixTransform(own.getScreenCTM()!),
    );
    const inside = (other: string) =>
      points.filter((point) =>
        outline(other).isPointInFill(point.matrixTransform(outline(other).getScreenCTM()!.inverse())),
      ).length;
    const parent = graph.parentOf(id);
    if (parent) expect(inside(parent)).withContext(`${id} in ${parent}`).toBe(points.length);
    for (const sibling of graph.childrenOf(parent)) {
      if (sibling !== id) expect(inside(sibling)).withContext(`${id} on ${sibling}`).toBe(0);
    }
  }
}

for (const type of ['rect', 'circle', 'hexagon', 'cell']) {
  describe(`combos of the type ${type}`, () => {
    it('hold their members at every depth and keep apart, through drags, drops and toggles', async () => {
      const view = await mountHost(Host, { type });
      const graph = await view.harness();
      await view.do((service) => service.zoomBy(0.7));
      expectNesting(view);

      const combo = await graph.getCombo('K');
      const member = await graph.getNode('k');
      const before = await member.getBox();
      await combo.dragBy(-30, 20);
      const after = await member.getBox();
      expect([Math.round(after.x - before.x), Math.round(after.y - before.y)]).toEqual([-30, 20]);
      expectNesting(view);

      await (await graph.getNode('x')).dragInto('B');
      expect(view.service.graph.parentOf('x')).toBe('B');
      expectNesting(view);

      await (await graph.getCombo('B')).collapse();
      expect(await graph.getVisibleIds()).toEqual(['A', 'B', 'K', 'k', 'm']);
      expectNesting(view);
    });
  });
}
