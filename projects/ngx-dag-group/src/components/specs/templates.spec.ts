import { Component, input, signal } from '@angular/core';
import { mountHost, nextFrame, until, type Mounted } from '@support/mounted';
import { record } from '@support/streams';
import { DagGroupModule } from '../../dag-group.module';

const data = {
  nodes: [
    { id: 'a', combo: 'G', type: 'task', data: { minutes: 3 } },
    { id: 'b', combo: 'G', type: 'other', data: { minutes: 4 } },
    { id: 'x', type: 'glyph', data: { minutes: 0 } },
  ],
  combos: [{ id: 'G' }],
  edges: [
    { id: 'ab', source: 'a', target: 'b' },
    { id: 'xa', source: 'x', target: 'a' },
    { id: 'xb', source: 'x', target: 'b' },
  ],
};

@Component({
  imports: [DagGroupModule],
  template: `
    <dag-group [data]="data()" [nodeSize]="nodeSize()" [animated]="false">
      <ng-template dagNode="task" [dagNodeOf]="data()" let-node>
        @if (node.data.minutes > 0) {
          <div [style.width.px]="width()" style="height: 44px">{{ check(node.data.minutes.toFixed(1)) }}</div>
        }
        <i hidden>after</i>
      </ng-template>
      <ng-template dagNode="glyph"><svg:rect width="30" height="20" /></ng-template>
      <ng-template dagNode let-node
        ><div style="min-width: 60px; min-height: 30px">{{ node.id }} at level {{ node.level }}</div></ng-template
      >
      <ng-template dagCombo let-combo>
        <button style="display: block; width: 130px; height: 70px" (click)="combo.toggle()">
          {{ combo.collapsed }} {{ combo.children.join() }} {{ combo.members[0].data?.['minutes'] }}
        </button>
      </ng-template>
      <ng-template dagEdge let-edge
        ><svg:path class="edge line" [attr.d]="edge.path" [attr.data-count]="edge.count"
      /></ng-template>
    </dag-group>
  `,
})
class Host {
  readonly data = input(data);
  readonly nodeSize = input<{ width: number; height: number }>();
  readonly width = signal(100);
  checks = 0;

  check(text: string) {
    this.checks++;
    return text;
  }
}

@Component({ selector: 'dag-task-card', template: '{{ task().minutes }}' })
class TaskCard {
  readonly task = input.required<{ minutes: number }>();
}

@Component({
  imports: [DagGroupModule, TaskCard],
  template: `
    <dag-group [data]="data">
      <ng-template dagNode let-node><dag-task-card [task]="node.data" /></ng-template>
      <ng-template dagCombo let-combo>{{ combo.label }} <button (click)="combo.toggle()">−</button></ng-template>
    </dag-group>
  `,
})
class UntypedHost {
  readonly data = data;
}

async function textOf(view: Mounted<unknown>, id: string) {
  const graph = await view.harness();
  return (await graph.getNode(id)).getText();
}

describe('templates', () => {
  it('need no type hint, and keep bare text on one line with what follows it', async () => {
    const view = await mountHost(UntypedHost);
    expect(await textOf(view, 'b')).toBe('4');
    expect(view.find('G').querySelector('.dag-content')!.clientHeight).toBeLessThan(44);
  });

  it('are chosen by type, see their payload, and are measured before the first frame', async () => {
    const view = await mountHost(Host);
    expect([view.find('a').textContent.trim(), view.find('b').textContent]).toEqual(['3.0after', 'b at level 0']);
    expect([view.box('a').width, view.box('a').height, view.box('x').width, view.box('x').height]).toEqual([
      100, 44, 30, 20,
    ]);
    expect(view.ends('ab')[0].x).toBeCloseTo(view.box('a').x + 100, 0);
  });

  it('make any type a known one when one of them draws all the rest', async () => {
    const view = await mountHost(Host);
    const problems = record(view.service.problems$);
    await view.do((service) => service.addNode({ id: 'c', type: 'novel' }));
    expect([await textOf(view, 'c'), problems]).toEqual(['c at level 0', []]);
  });

  it('move their neighbours when they change size', async () => {
    const view = await mountHost(Host);
    const gap = () => view.box('b').x - view.box('a').x;
    const before = gap();
    view.fixture.componentInstance.width.set(180);
    await until(() => gap() !== before);
    expect(gap()).toBe(before + 80);
  });

  it('fill a size that is given', async () => {
    const view = await mountHost(Host, { nodeSize: { width: 140, height: 90 } });
    const { width, height } = view.find('b').querySelector('.dag-content > div')!.getBoundingClientRect();
    expect([Math.round(width), Math.round(height)]).toEqual([140, 90]);
  });

  it('are an open combo’s header, which covers nothing, and all of a closed one, and keep the focus', async () => {
    const view = await mountHost(Host);
    const button = view.find('G').querySelector('button')!;
    expect(button.textContent.trim()).toBe('false a,b 3');
    expect(view.box('a').y).toBeGreaterThanOrEqual(view.box('G').y + 70);
    button.focus();
    await view.do(() => button.click());
    expect([button.textContent.trim(), view.box('G').width, view.box('G').height]).toEqual(['true a,b 3', 130, 70]);
    expect(document.activeElement).toBe(button);
    expect(view.find('xa').querySelector('path')!.getAttribute('data-count')).toBe('2');
  });

  it('stretch across an open combo, which shrinks again with its members', async () => {
    const view = await mountHost(Host);
    const header = () => view.find('G').querySelector('.dag-content')!.getBoundingClientRect().width;
    const wide = view.box('G').width;
    expect(header()).toBeCloseTo(wide, 0);
    await view.do((service) => service.removeNode('b'));
    await (await view.harness()).waitForRest();
    expect([view.box('G').width, Math.round(header())]).toEqual([140, 140]);
  });

  it('keep their own path, which ngx-graph would rewrite', async () => {
    const view = await mountHost(Host);
    const path = view.find('xb').querySelector('path')!;
    const drawn = path.getAttribute('d');
    await view.rest();
    expect(path.getAttribute('d')).toBe(drawn);
    expect(view.ends('xb')[1].x).toBeCloseTo(view.box('b').x, 0);
  });

  it('follow new data and the level of detail in the same DOM', async () => {
    const view = await mountHost(Host);
    const card = view.find('a').querySelector('.dag-content > div')!;
    await view.set({ data: { ...data, nodes: data.nodes.map((node) => ({ ...node, data: { minutes: 9 } })) } });
    await view.do((service) => service.zoomTo(2));
    expect([card.textContent.trim(), await textOf(view, 'b')]).toEqual(['9.0', 'b at level 1']);
    const graph = await view.harness();
    expect(await (await graph.getCombo('G')).getText()).toContain('a,b 9');
  });

  it('are not checked when the mouse moves', async () => {
    const view = await mountHost(Host);
    await view.rest();
    const { checks } = view.fixture.componentInstance;
    for (let moves = 0; moves < 5; moves++) {
      document.dispatchEvent(new MouseEvent('mousemove'));
      await nextFrame();
    }
    expect(view.fixture.componentInstance.checks).toBe(checks);
  });
});
