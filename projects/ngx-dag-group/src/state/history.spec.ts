import { anyGraph } from '@support/arbitraries';
import { judge } from '@support/judge';
import { expectProperty } from '@support/properties';
import { idsOf, latest, record, refusal } from '@support/streams';
import fc from 'fast-check';
import { applyChanges, layoutGraph, writeGraph } from 'ngx-dag-group/core';
import { ComboService } from './combo.service';

/** The same graph, kept the slow and obvious way. */
class Model {
  readonly parents = new Map<string, string | undefined>();
  readonly combos = new Set<string>();
  readonly edges = new Map<string, [string, string]>();
  readonly closed = new Set<string>();

  lineage(id: string | undefined): string[] {
    return id === undefined ? [] : [id, ...this.lineage(this.parents.get(id))];
  }

  drop(ids: string[]) {
    for (const id of ids) for (const held of [this.parents, this.combos, this.closed]) held.delete(id);
    for (const [id, ends] of this.edges) if (ends.some((end) => ids.includes(end))) this.edges.delete(id);
  }
}

interface Picks {
  item: string;
  other: string;
  combo: string;
  edge: string;
  fresh: string;
}

/** Each command, with what it does to the model; `false` from that means that it must be refused. */
const COMMANDS: [(service: ComboService, picks: Picks) => unknown, (model: Model, picks: Picks) => unknown][] = [
  [
    (service, { combo }) => service.toggle(combo),
    (model, { combo }) => model.combos.has(combo) && (model.closed.delete(combo) || model.closed.add(combo)),
  ],
  [
    (service, { fresh, combo }) => service.addNode({ id: fresh, combo }),
    (model, { fresh, combo }) => model.combos.has(combo) && model.parents.set(fresh, combo),
  ],
  [
    (service, { fresh }) => service.addCombo({ id: fresh }),
    (model, { fresh }) => model.combos.add(fresh) && model.parents.set(fresh, undefined),
  ],
  [
    (service, { fresh, item, other }) => service.addEdge({ id: fresh, source: item, target: other }),
    (model, { fresh, item, other }) => model.parents.has(item) && model.edges.set(fresh, [item, other]),
  ],
  [(service, { edge }) => service.removeEdge(edge), (model, { edge }) => model.edges.delete(edge)],
  [
    (service, { item }) => service.remove(item),
    (model, { item }) =>
      model.parents.has(item) && model.drop([...model.parents.keys()].filter((id) => model.lineage(id).includes(item))),
  ],
  [
    (service, { item, combo }) => service.reparent(item, combo),
    (model, { item, combo }) =>
      model.combos.has(combo) && !model.lineage(combo).includes(item) && model.parents.set(item, combo),
  ],
  [
    (service, { item }) => service.reparent(item, null),
    (model, { item }) => model.parents.has(item) && model.parents.set(item, undefined),
  ],
  [
    (service, { item, fresh }) => service.group(item, { id: fresh }),
    (model, { item, fresh }) =>
      model.parents.has(item) &&
      model.combos.add(fresh) &&
      model.parents.set(fresh, model.parents.get(item)).set(item, fresh),
  ],
  [
    (service, { combo }) => service.ungroup(combo),
    (model, { combo }) => {
      if (!model.combos.has(combo)) return false;
      for (const [id, parent] of model.parents) if (parent === combo) model.parents.set(id, model.parents.get(combo));
      return model.drop([combo]);
    },
  ],
  [
    (service, { combo, fresh }) => service.updateCombo(combo, { data: { label: fresh } }),
    (model, { combo }) => model.combos.has(combo),
  ],
];

function expectAgreement(service: ComboService, model: Model) {
  const { graph } = service;
  throwUnless(new Map([...graph.nodes, ...graph.combos].map(({ id, combo }) => [id, combo]))).toEqual(model.parents);
  throwUnless(new Set(latest(service.collapsed$))).toEqual(model.closed);

  const shownAs = (id: string) => model.lineage(id).findLast((each) => model.closed.has(each)) ?? id;
  const { nodes, combos, edges } = latest(service.display$);
  throwUnless(idsOf([...nodes, ...combos]).sort()).toEqual(
    [...model.parents.keys()].filter((id) => shownAs(id) === id).sort(),
  );
  const wanted = [...model.edges]
    .filter(([, ends]) => shownAs(ends[0]) !== shownAs(ends[1]) || ends.every((end) => shownAs(end) === end))
    .map(([id, ends]) => `${id} ${ends.map(shownAs).join('>')}`);
  throwUnless(edges.flatMap((edge) => edge.edges.map((id) => `${id} ${edge.source}>${edge.target}`)).sort()).toEqual(
    wanted.sort(),
  );
  throwUnless(Object.values(judge(graph.data, layoutGraph(graph, { collapsed: [...model.closed] })).faults)).toEqual([
    0, 0, 0, 0, 0,
  ]);
}

describe('random commands', () => {
  const moves = fc.array(fc.tuple(fc.nat(COMMANDS.length - 1), fc.nat(99), fc.nat(99), fc.nat(99)), {
    maxLength: 20,
    size: 'max',
  });

  it('keep the rules, undo to the first graph and redo to the last', () => {
    expectProperty(
      fc.property(anyGraph({ nodes: 8, combos: 4, edges: 10 }), moves, (data, steps) => {
        const service = new ComboService();
        const model = new Model();
        service.setData(data);
        for (const { id, combo } of [...data.nodes, ...data.combos]) model.parents.set(id, combo);
        for (const { id } of data.combos) model.combos.add(id);
        for (const { id, source, target } of data.edges) model.edges.set(id, [source, target]);
        const snapshot = () => [writeGraph(service.graph), latest(service.collapsed$).sort()];
        const first = snapshot();
        const changes = record(service.changes$);

        steps.forEach(([command, a, b, c], step) => {
          const pick = (ids: Iterable<string>, at: number) => [...ids][at % [...ids].length] ?? 'nobody';
          const items = [...model.parents.keys()];
          const picks = {
            item: pick(items, a),
            other: pick(items, b),
            combo: pick(model.combos, c),
            edge: pick(model.edges.keys(), a),
            fresh: `new${step}`,
          };
          const [real, imitation] = COMMANDS[command];
          throwUnless(refusal(() => real(service, picks)) !== undefined).toBe(imitation(model, picks) === false);
          expectAgreement(service, model);
        });

        const last = snapshot();
        while (service.undo());
        throwUnless(snapshot()).toEqual(first);
        while (service.redo());
        throwUnless(snapshot()).toEqual(last);
        throwUnless(changes.reduce((held, change) => applyChanges(held, change.changes), data)).toEqual(
          writeGraph(service.graph),
        );
      }),
      { seed: 3, numRuns: 60 },
    );
  });
});
