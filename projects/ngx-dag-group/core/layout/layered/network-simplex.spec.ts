import fc from 'fast-check';
import { finish } from '../../steps';
import { forAll } from '../layout.fixtures';
import { sum } from '../lists';
import { WorkBudget } from '../work-budget';
import { NetworkSimplex } from './network-simplex';

describe('NetworkSimplex', () => {
  const small = fc.nat(3);
  const anyArc = fc.record({
    tail: small,
    head: small,
    length: fc.nat(2),
    cost: small,
    next: small,
    hard: fc.boolean(),
  });

  it('finds the least cost that trying all values finds, also after a change of costs', () => {
    forAll(fc.array(anyArc, { maxLength: 9, size: 'max' }), (list) => {
      const given = list.filter(({ tail, head, hard }) => (hard ? tail < head : tail !== head));
      const simplex = new NetworkSimplex();
      const variables = [0, 2, 4, 6].map((value) => simplex.variable(value));
      const arcs = given.map(({ tail, head, length, cost, hard }) =>
        simplex.arc(variables[tail], variables[head], length, hard ? Infinity : cost, cost),
      );
      const costOf = (values: number[]) =>
        sum(arcs, ({ tail, head, length, under, over }) => {
          const excess = values[variables.indexOf(head)] - values[variables.indexOf(tail)] - length;
          return excess < 0 ? -excess * under : excess * over;
        });
      const all = Array.from({ length: 13 ** 3 }, (_, i) => [6, i % 13, Math.floor(i / 13) % 13, Math.floor(i / 169)]);
      const isLeast = () =>
        finish(simplex.solve(new WorkBudget())) &&
        costOf(variables.map(({ value }) => value)) === Math.min(...all.map(costOf));

      const first = isLeast();
      given.forEach(({ hard, next }, i) => hard || simplex.reprice(arcs[i], next));
      return first && isLeast();
    });
  });
});
