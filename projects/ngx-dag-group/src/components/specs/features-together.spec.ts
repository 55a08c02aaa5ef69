import { Component, signal } from '@angular/core';
import { mountHost, type Mounted } from '@support/mounted';
import { graphOf } from '@support/notation';
import { expectAsyncProperty } from '@support/properties';
import { idsOf, latest, record, refusal } from '@support/streams';
import fc from 'fast-check';
import {
  applyChanges,
  DagGroupModule,
  writeGraph,
  type ComboModel,
  type GraphChange,
  type GraphData,
} from 'ngx-dag-group';
import { Observable, type Subscriber } from 'rxjs';
import { DocumentModel, entriesOf } from './document-model.fixtures';

/** Both have most ids in common, so only `graphId` tells them apart. No command picks `home`, so no graph is empty. */
const DOCUMENTS = [graphOf('home G{a,b,L{}} M{} x x>a a>b b>M'), graphOf('home G{a,M{b}} L{} x a>x x>L')];

/** A viewer that keeps its own copy of the graph, as the manual advises. */
@Component({
  imports: [DagGroupModule],
  template: `
    <dag-group
      [data]="copy()"
      [graphId]="graphId()"
      [loadChildren]="load"
      [animated]="false"
      (graphChange)="keep($event)"
    >
      <ng-template dagNode let-node
        ><div style="width: 70px; height: 30px">{{ node.data['status'] }}</div></ng-template
      >
    </dag-group>
  `,
})
class Host {
  readonly graphId = signal(0);
  readonly copy = signal(DOCUMENTS[0]);
  readonly requests = new Map<string, Subscriber<GraphData>>();
  readonly load = ({ id }: ComboModel) =>
    new Observable<GraphData>((subscriber) => {
      this.requests.set(id, subscriber);
      return () => this.requests.delete(id);
    });

  keep({ changes }: GraphChange) {
    this.copy.update((held) => applyChanges(held, changes));
  }
}

interface World {
  readonly view: Mounted<Host>;
  readonly host: Host;
  model: DocumentModel;
}

/** Ids that exist, where there is one of the kind. `shown` is on the page, and `fresh` is unused. */
type Picks = Partial<Record<'item' | 'other' | 'node' | 'combo' | 'shown', string>> & {
  readonly fresh: string;
  readonly steps: number;
};

function press(target: Element, key: string, init: KeyboardEventInit = {}) {
  target.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...init }));
}

function travel({ view, model }: World, action: 'undo' | 'redo') {
  throwUnless(refusal(() => view.service[action]()) === undefined).toBe(model.travel(action, 'host'));
}

/** Each gives the library a legal command, and the model the same. An error from the library fails the test. */
const COMMANDS: Record<string, (world: World, picks: Picks) => unknown> = {
  toggle({ view, model }, { combo }) {
    if (!combo) return;
    view.service.toggle(combo);
    model.step('host', () => model.toggle(combo));
  },
  toggleByKey({ view, model }, { combo }) {
    if (!combo || !model.shown.includes(combo)) return;
    press(view.find(combo), 'Enter');
    model.step('person', () => model.toggle(combo));
  },
  openLazyCombos({ view, model }) {
    const lazy = model.ids('combo').filter((id) => model.unloaded.has(id) && model.closed.has(id));
    view.service.expand(lazy);
    if (lazy.length > 0) model.step('host', () => lazy.forEach((id) => model.toggle(id)));
  },
  answerLoads({ host, model }, { fresh }) {
    for (const combo of model.loading) {
      const [a, b, inner] = ['a', 'b', 'inner'].map((name) => `${combo}.${fresh}.${name}`);
      const members = graphOf(`${a} ${b} ${inner}{} ${a}>${b}`);
      host.requests.get(combo)!.next(members);
      for (const [id, entry] of entriesOf(members)) {
        model.entries.set(id, entry.ends ? entry : { ...entry, parent: combo });
      }
      model.unloaded.delete(combo);
      model.makeLazyIfEmpty(inner);
    }
  },
  addNode({ view, model }, { fresh, combo }) {
    view.service.addNode({ id: fresh, combo });
    model.step('host', () => model.entries.set(fresh, { kind: 'node', parent: combo, status: undefined }));
  },
  addEdge({ view, model }, { fresh, item, other }) {
    if (!item || !other) return;
    view.service.addEdge({ id: fresh, source: item, target: other });
    model.step('host', () => model.entries.set(fresh, { kind: 'edge', ends: [item, other] }));
  },
  remove({ view, model }, { item }) {
    if (!item) return;
    view.service.remove(item);
    model.step('host', () => model.remove(item));
  },
  reparent({ view, model }, { item, combo }) {
    if (!item || model.lineage(combo).includes(item) || model.entries.get(item)!.parent === combo) return;
    view.service.reparent(item, combo);
    model.step('host', () => model.patch(item, { parent: combo }));
  },
  statusByCommand({ view: { service }, model }, { node, fresh }) {
    if (!node) return;
    service.batch(() => service.updateNode(node, { data: { status: fresh } }), { history: false });
    model.patch(node, { status: fresh });
  },
  liveStatus({ host, model }, { node, fresh }) {
    if (!node) return;
    const { nodes, ...rest } = host.copy();
    host.copy.set({
      ...rest,
      nodes: nodes.map((each) => (each.id === node ? { ...each, data: { status: fresh } } : each)),
    });
    model.patch(node, { status: fresh });
  },
  liveAddition({ host, model }, { fresh, combo }) {
    host.copy.update((held) => ({ ...held, nodes: [...held.nodes, { id: fresh, ...(combo && { combo }) }] }));
    model.entries.set(fresh, { kind: 'node', parent: combo, status: undefined });
    model.unloaded.delete(combo!);
  },
  liveRemoval({ host, model }, { node }) {
    if (!node) return;
    const { nodes, edges, combos } = host.copy();
    const others = edges.filter(({ source, target }) => source !== node && target !== node);
    host.copy.set({ combos, nodes: nodes.filter(({ id }) => id !== node), edges: others });
    const { parent } = model.entries.get(node)!;
    model.remove(node);
    model.makeLazyIfEmpty(parent);
  },
  async drag({ view, model }, { shown }) {
    if (!shown) return;
    const top = () => view.find(shown).transform.baseVal.getItem(0).matrix.f;
    const before = top();
    await view.do(() => view.group.moveBy(shown, 0, 25));
    throwUnless(top()).toBeCloseTo(before + 25, 1);
    model.step('person', () => undefined);
  },
  drill({ view, model }, { combo }) {
    model.root = model.root === null ? (combo ?? null) : null;
    view.service.drillInto(model.root);
    if (model.root) model.viewStep('host', () => model.filter.show(model.root!));
  },
  hide({ view, model }, { item }) {
    if (!item) return;
    view.service.hide(item);
    model.viewStep('host', () => model.filter.hide(item));
    model.leaveHiddenRoot();
  },
  hideWithStatus({ view, model }) {
    view.service.hide(({ data }) => data?.['status'] !== undefined);
    model.viewStep('host', () => model.filter.hideWithStatus());
    model.leaveHiddenRoot();
  },
  show({ view, model }, { item }) {
    if (!item) return;
    view.service.show(item);
    model.viewStep('host', () => model.filter.show(item));
  },
  showAll({ view, model }) {
    view.service.showAll();
    model.viewStep('host', () => model.filter.showAll());
  },
  showOnly({ view, model }, { item, steps }) {
    if (!item) return;
    view.service.showOnly(item, { upstream: steps, downstream: steps });
    model.viewStep('host', () => model.filter.showOnly(item, steps));
    if (model.lineage(item).indexOf(model.root!) < 1) model.root = null;
  },
  showMoreByKey({ view, model }, { shown }) {
    if (!shown) return;
    press(view.find(shown), 'd');
    model.viewStep('person', () => model.filter.showMore(shown));
  },
  switchBridging({ view, model }) {
    const bridging = !model.filter.now.bridging;
    view.service.setBridging(bridging);
    model.viewStep('host', () => model.filter.set({ bridging }));
  },
  switchImpliedEdges({ view, model }) {
    const hidesImplied = !model.filter.now.hidesImplied;
    view.service.setImpliedEdges(hidesImplied ? 'hide' : 'show');
    model.viewStep('host', () => model.filter.set({ hidesImplied }));
  },
  highlightLineage({ view, model }, { item }) {
    if (!item || model.filter.now.lineage?.id === item) return;
    view.service.highlightLineage(item);
    model.viewStep('host', () => model.filter.set({ lineage: { id: item } }));
  },
  select({ view }, { item }) {
    view.service.select(item ?? []);
  },
  undo: (world) => travel(world, 'undo'),
  redo: (world) => travel(world, 'redo'),
  undoByKey({ view, model }) {
    press(view.element.querySelector('.dag-surface')!, 'z', { ctrlKey: true });
    model.travel('undo', 'person');
  },
  redoByKey({ view, model }) {
    press(view.element.querySelector('.dag-surface')!, 'y', { ctrlKey: true });
    model.travel('redo', 'person');
  },
  otherDocument(world) {
    const { graphId, copy } = world.host;
    graphId.update((id) => id + 1);
    copy.set(DOCUMENTS[graphId() % 2]);
    world.model = new DocumentModel(copy());
  },
};

function checkAgreement({ view, host, model }: World) {
  const { service } = view;
  throwUnless(entriesOf(service.graph.data)).toEqual(model.entries);
  throwUnless(host.copy()).toEqual(writeGraph(service.graph));
  throwUnless(new Set(latest(service.collapsed$))).toEqual(model.closed);
  const { lineage, bridging = false, hidesImplied } = model.filter.now;
  throwUnless(new Set(service.hidden())).toEqual(new Set(model.filter.listed));
  throwUnless(service.highlighting()).toBe(!!lineage && model.entries.has(lineage.id));
  throwUnless(service.filter()).toEqual(
    jasmine.objectContaining({ bridging, impliedEdges: hidesImplied ? 'hide' : 'show' }),
  );
  throwUnless([...host.requests.keys()].sort()).toEqual(model.loading.sort());

  // While a combo is drilled into, the page also has stubs for what lies outside it.
  const onPage = [...view.ids('node'), ...view.ids('combo')].filter(
    (id) => model.root === null || model.entries.has(id),
  );
  throwUnless(onPage.sort()).toEqual(model.shown.sort());
  throwUnless(view.ids('edge')).toEqual(idsOf(latest(service.display$).edges).sort());
  for (const id of model.shown) {
    const { kind, status = '' } = model.entries.get(id)!;
    if (kind === 'node') throwUnless(view.find(id).querySelector('.dag-content')!.textContent).toBe(String(status));
  }
}

describe('lazy loading, the feedback loop, live data, drags, drilling in, hiding, undo and a second document', () => {
  const likely = ['openLazyCombos', 'answerLoads', 'answerLoads', 'remove', 'undo', 'undo', 'undo', 'showOnly', 'hide'];
  const step = fc.tuple(fc.constantFrom(...Object.keys(COMMANDS), ...likely), fc.nat(99), fc.nat(99));

  it('leave the host’s copy, the service and the page in agreement after each step', async () => {
    const property = fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
      const view = await mountHost(Host);
      const world = { view, host: view.fixture.componentInstance, model: new DocumentModel(DOCUMENTS[0]) };
      const problems = record(view.service.problems$);
      try {
        for (const [index, [command, a, b]] of steps.entries()) {
          const { model } = world;
          const pick = (ids: string[], at: number) => {
            const choices = ids.filter((id) => id !== 'home');
            return choices[at % choices.length];
          };
          const items = model.ids('node', 'combo');
          await COMMANDS[command](world, {
            item: pick(items, a),
            other: pick(items, b),
            node: pick(model.ids('node'), a),
            combo: pick(model.ids('combo'), b),
            shown: pick(model.shown, a),
            fresh: `new${index}`,
            steps: b % 3,
          });
          await view.set({});
          checkAgreement(world);
          // A step that no longer fits lacks a parent; an edge that comes back may lack an end.
          throwUnless(problems.filter(({ code }) => code !== 'unknown-parent' && code !== 'unknown-end')).toEqual([]);
        }
      } finally {
        view.fixture.destroy();
      }
    });
    await expectAsyncProperty(property, { seed: 12, numRuns: 60, unbiased: true });
  }, 120_000);
});
