import { idsOf, record } from '@support/streams';
import { ComboService } from '../combo.service';

/** Each table has the columns x and y, as a port on each side. `a.x>b.y` joins two columns, and `a>b` two tables. */
function serviceWith(links: string, ports: object[] = COLUMNS) {
  const edges = links.split(' ').map((id) => {
    const [[source, from], [target, to]] = id.split('>').map((end) => end.split('.'));
    return { id, source, target, style: { sourcePort: from && `out-${from}`, targetPort: to && `in-${to}` } };
  });
  const ids = [...new Set(edges.flatMap(({ source, target }) => [source, target]))];
  const service = new ComboService();
  const nodes = ids.map((id) => ({ id, combo: id === 'b' ? 'G' : undefined, style: { ports } }));
  service.setData({ nodes, edges, combos: [{ id: 'G' }] });
  const shown = record(service.display$);
  return {
    service,
    nodes: () => idsOf(shown.at(-1)!.nodes).sort(),
    lit: () => idsOf(shown.at(-1)!.edges.filter(({ states }) => states.includes('highlighted'))),
  };
}

const COLUMNS = ['x', 'y'].flatMap((column, row) =>
  ['in', 'out'].map((way, side) => ({ key: `${way}-${column}`, placement: [side, (row + 1) / 3] })),
);
const CROSSED = 'a.x>b.y a.y>b.x b.y>c.x b.x>d.x e.x>c.x c.x>f.y';

describe('tracing from a port', () => {
  it('lights what feeds a column and what it feeds, and nothing that only joins in later', () => {
    const { service, lit } = serviceWith(CROSSED);
    for (const port of ['in-y', 'out-y']) {
      service.highlightLineage('b', port);
      expect(lit()).toEqual(['a.x>b.y', 'b.y>c.x', 'c.x>f.y']);
    }
  });

  it('goes through collapsed combos and hidden items, and out of the combo that is drilled into', () => {
    const { service, lit } = serviceWith(CROSSED);
    service.highlightLineage('a', 'out-x');
    service.collapse('G');
    expect(lit()).toEqual(['a.x>b.y', 'b.y>c.x', 'c.x>f.y']);
    service.drillInto('G');
    expect(lit()).toEqual(['a.x>b.y', 'b.y>c.x']);
    service.drillInto(null);
    service.hide('b');
    expect(lit()).toEqual(['c.x>f.y']);
  });

  it('takes an edge with no port for the whole table, and ends in a cycle', () => {
    const { service, lit } = serviceWith('a.x>b.x b>c c.y>a.x a.y>d.x');
    service.highlightLineage('a', 'out-x');
    expect(lit()).toEqual(['a.x>b.x', 'b>c', 'c.y>a.x']);
  });

  it('goes from an input to every output', () => {
    const ports = COLUMNS.map((port) => ({ ...port, role: `${port.key.split('-')[0]}put` }));
    const { service, lit } = serviceWith('a.x>b.x a.y>b.y b.y>c.x', ports);
    service.highlightLineage('a', 'out-x');
    expect(lit()).toEqual(['a.x>b.x', 'b.y>c.x']);
  });

  it('shows only the tables within some steps of a column', () => {
    const { service, nodes } = serviceWith(CROSSED);
    service.showOnly('a', { port: 'out-x', downstream: 2 });
    expect(nodes()).toEqual(['a', 'b', 'c']);
    service.showOnly('a', { port: 'out-y', downstream: Infinity });
    expect(nodes()).toEqual(['a', 'b', 'd']);
  });

  it('is saved with the view state', () => {
    const { service } = serviceWith(CROSSED);
    service.showOnly('a', { port: 'out-x', downstream: 2 });
    service.highlightLineage('b', 'in-y');
    const other = serviceWith(CROSSED);
    other.service.restoreState(JSON.stringify(service.getState()));
    expect([other.nodes(), other.lit()]).toEqual([
      ['a', 'b', 'c'],
      ['a.x>b.y', 'b.y>c.x'],
    ]);
  });

  it('refuses a key that the data lacks', () => {
    const { service } = serviceWith(CROSSED);
    expect(() => service.highlightLineage('a', 'z')).toThrowError('"a" has no port "z".');
    expect(() => service.showOnly('a', { port: 'z' })).toThrowError('"a" has no port "z".');
  });

  it('finds an item by the key of a port, and not by its index', () => {
    const service = new ComboService();
    service.setData({ nodes: [{ id: 'a', style: { ports: [{ key: 'Größe' }, {}] } }, { id: 'b' }] });
    expect([service.search('grosse'), service.search('1')]).toEqual([['a'], []]);
  });
});
