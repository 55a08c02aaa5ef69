import { Component, input, signal } from '@angular/core';
import { mountHost, until, type Mounted } from '@support/mounted';
import { record } from '@support/streams';
import type { DagProblem, Direction, GraphInput } from 'ngx-dag-group/core';
import { DagGroupModule } from '../../dag-group.module';

const COLUMNS = ['key', 'name', 'total'];

/** `a.key>b.name` is an edge between two columns, with that id. */
function tables(...links: string[]) {
  const edges = links.map((id) => {
    const [source, sourcePort, target, targetPort] = id.split(/[.>]/);
    return { id, source, target, style: { sourcePort, targetPort } };
  });
  return { nodes: [...new Set(edges.flatMap(({ source, target }) => [source, target]))].map((id) => ({ id })), edges };
}

const PAIR = tables('a.key>b.name', 'a.name>b.key', 'a.total>b.total');

@Component({
  imports: [DagGroupModule],
  template: `
    <dag-group [data]="data()" [direction]="direction()" [animated]="false" (problem)="problems.push($event)">
      <ng-template dagNode let-node>
        <div style="width: 120px">
          <div [style.height.px]="title()">{{ node.id }}</div>
          @if (!folded().includes(node.id)) {
            <div class="rows" style="overflow-y: auto" [style.max-height.px]="maxHeight()">
              @for (column of columns(); track column) {
                <div style="height: 20px" [dagPort]="column" [dagPortSide]="side()">{{ column }}</div>
              }
            </div>
          }
        </div>
      </ng-template>
      <ng-template dagCombo let-combo>
        <div style="width: 90px; padding-top: 20px">
          <div dagPort="all" style="height: 20px">{{ combo.id }}</div>
        </div>
      </ng-template>
    </dag-group>
  `,
})
class Host {
  readonly data = input<GraphInput>(PAIR);
  readonly direction = input<Direction>('LR');
  readonly folded = input<string[]>([]);
  readonly maxHeight = input<number>();
  readonly side = input<'left' | 'right'>();
  readonly title = signal(30);
  readonly columns = signal(COLUMNS);
  readonly problems: DagProblem[] = [];
}

/** Where each end of an edge is: the row that it is level with, and the nearer side of its item. */
function endsOf(view: Mounted<Host>, id: string): string {
  const [source, , target] = id.split(/[.>]/);
  const names = view.ends(id).map(({ x, y }, index) => {
    const item = view.find(index ? target : source);
    const { left, right } = item.getBoundingClientRect();
    const row = [...item.querySelectorAll('[data-port]')].find((each) => {
      const { top, bottom } = each.getBoundingClientRect();
      return Math.abs((top + bottom) / 2 - y) < 1.5;
    });
    return `${row?.getAttribute('data-port')} ${Math.abs(x - left) < Math.abs(x - right) ? 'left' : 'right'}`;
  });
  return names.join(' > ');
}

describe('dagPort', () => {
  const FIRST = 'a.key>b.name';

  for (const [direction, ends] of [
    ['LR', 'key right > name left'],
    ['RL', 'key left > name right'],
    ['TB', 'key right > name left'],
  ]) {
    it(`ends edges on rows in the first picture, in ${direction}`, async () => {
      const view = await mountHost(Host, { direction });
      expect(endsOf(view, FIRST)).toBe(ends);
      expect(view.fixture.componentInstance.problems).toEqual([]);
    });
  }

  it('keeps to a side that is given', async () => {
    const view = await mountHost(Host);
    await view.set({ side: 'left' });
    await view.rest();
    expect(endsOf(view, FIRST)).toBe('key left > name left');
  });

  it('follows a card that grows, and rows that change places, at any zoom', async () => {
    const view = await mountHost(Host);
    const host = view.fixture.componentInstance;
    await view.do((service) => service.zoomTo(1.7));
    for (const change of [() => host.title.set(75), () => host.columns.set(COLUMNS.toReversed())]) {
      change();
      await view.rest();
      expect(endsOf(view, FIRST)).toBe('key right > name left');
    }
  });

  it('merges the edges of folded cards, also of those that start so, and parts them again', async () => {
    const view = await mountHost(Host, { folded: ['a', 'b'] });
    const shown = record(view.service.display$);
    const counts = () => shown.at(-1)!.edges.map(({ count }) => count);
    expect([view.ids('edge').length, counts()]).toEqual([1, [3]]);
    await view.set({ folded: ['a'] });
    await view.rest();
    expect(counts()).toEqual([1, 1, 1]);
    expect(endsOf(view, FIRST)).toBe('undefined right > name left');
    await view.set({ folded: ['a', 'b'] });
    await view.rest();
    expect([view.ids('edge').length, counts()]).toEqual([1, [3]]);
    expect(view.fixture.componentInstance.problems).toEqual([]);
  });

  it('ends an edge on the node while its row is scrolled out', async () => {
    const view = await mountHost(Host, { maxHeight: 20 });
    const ports = () =>
      view.service.engine.displays
        .fold()
        .edges()
        .map(({ sourcePort }) => sourcePort);
    expect(ports()).toEqual(['key', undefined, undefined]);
    view.find('a').querySelector('.rows')!.scrollTop = 40;
    await until(() => ports().includes('total'));
    await view.rest();
    expect(endsOf(view, 'a.total>b.total')).toMatch(/^total right/);
    expect(ports()).not.toContain('key');
  });

  it('works in the template of a combo, open and closed', async () => {
    const data = { ...tables('a.key>G.all'), nodes: [{ id: 'a' }, { id: 'b', combo: 'G' }], combos: [{ id: 'G' }] };
    const view = await mountHost(Host, { data });
    for (const when of ['open', 'closed', 'open again']) {
      await view.rest();
      expect(endsOf(view, 'a.key>G.all')).withContext(when).toBe('key right > all left');
      await view.do((service) => service.toggle('G'));
    }
  });

  it('guesses the rows of nodes that were never on screen, with no warning', async () => {
    const links = Array.from({ length: 700 }, (_, i) => COLUMNS.map((key) => `s${i}.${key}>t${i}.${key}`));
    const view = await mountHost(Host, { data: tables(...links.flat()) });
    await until(() => view.service.engine.store.screen.viewport.value);
    expect(view.ids('node')).not.toContain('s699');
    expect(
      view.service.engine.displays
        .fold()
        .edgesAt('s699')
        .map(({ sourcePort }) => sourcePort),
    ).toEqual(COLUMNS);
    expect(view.fixture.componentInstance.problems).toEqual([]);
  });

  it('marks the rows that a trace or a search reaches, and traces through a folded card', async () => {
    const data = tables('a.key>b.name', 'a.name>b.key', 'b.name>c.total', 'b.key>c.key');
    const view = await mountHost(Host, { data });
    const rowsIn = (state: string) =>
      ['a', 'b', 'c'].flatMap((id) =>
        [...view.find(id).querySelectorAll(`[data-port-states~=${state}]`)].map((row) => `${id}.${row.textContent}`),
      );
    await view.do((service) => service.highlightLineage('a', 'key'));
    expect(rowsIn('highlighted')).toEqual(['a.key', 'b.name', 'c.total']);
    expect(rowsIn('dimmed').length).toBe(6);
    await view.set({ folded: ['b'] });
    await view.rest();
    expect(rowsIn('highlighted')).toEqual(['a.key', 'c.total']);
    await view.do((service) => service.clearHighlight());
    await view.do((service) => service.search('TOT'));
    expect([rowsIn('match'), rowsIn('highlighted')]).toEqual([['a.total', 'c.total'], []]);
  });
});
