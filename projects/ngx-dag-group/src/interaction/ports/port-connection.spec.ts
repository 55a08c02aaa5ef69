import { record } from '@support/streams';
import type { EdgeInput, Point } from 'ngx-dag-group/core';
import { shifted } from 'ngx-dag-group/internal';
import { gestureRig } from '../gestures/gestures.fixtures';
import type { InteractionOptions } from '../options';
import { PortConnection } from './port-connection';
import { dragFromItem, handlesFor } from './port-handles';
import { PortPickAndPlace } from './port-pick-and-place';
import { PortRules } from './port-rules';

function portRig(...args: Parameters<typeof gestureRig>) {
  const parts = gestureRig(...args);
  const given = { ...parts.needs, displays: parts.service.engine.displays };
  const camera = {
    ...given.camera,
    area: { x: -5000, y: -5000, width: 10_000, height: 10_000 },
    toView: (part: Point) => ({ width: 0, height: 0, ...part }),
  };
  const sizes = { measure: (text: string) => 7 * text.length };
  return { ...parts, needs: { ...given, camera, sizes, rules: new PortRules(given), lightPorts: jasmine.createSpy() } };
}

const PLACES = { x: [0, 0.25], y: [0, 0.75], yes: [1, 0.25], no: [1, 0.75] };
const PORTS = [
  { key: 'x', placement: PLACES.x, role: 'input', maxEdges: 1 },
  { key: 'y', placement: PLACES.y, role: 'input' },
  { key: 'yes', placement: PLACES.yes, role: 'output', maxEdges: 1 },
  { key: 'no', placement: PLACES.no, role: 'output' },
];
const YES_TO_X = { id: 'e', source: 'a', target: 'b', style: { sourcePort: 'yes', targetPort: 'x' } };

/** The nodes a, b and c have `PORTS`, and plain has none. A port is written `a.yes`. */
function rig(edges: EdgeInput[] = [], options: Partial<InteractionOptions> = {}) {
  const nodes = ['a', 'b', 'c'].map((id) => ({ id, style: { size: [160, 120], ports: PORTS } }));
  const parts = portRig({ nodes: [...nodes, { id: 'plain' }], edges }, { editable: true, ...options });
  const { service, needs, box } = parts;
  const at = (name: string) => {
    const [id, key] = name.split('.');
    const [across, down] = PLACES[key as keyof typeof PLACES];
    const { x, y, width, height } = box(id);
    return { x: x + across * width, y: y + down * height };
  };
  const handles = (id?: string) => handlesFor(needs, id);
  return {
    ...parts,
    at,
    handles,
    keys: new PortPickAndPlace(needs),
    from(name: string) {
      const [id, key] = name.split('.');
      return new PortConnection(needs, handles(id).find(({ held }) => held.fixed.port?.key === key)!.held);
    },
    byEnd(end: 'source' | 'target') {
      service.select('e');
      return new PortConnection(needs, handles().find(({ held }) => held.loose === end)!.held);
    },
    links: () =>
      service.graph.edges.map(
        ({ source, target, style }) =>
          `${source}.${style?.['sourcePort'] as string}>${target}.${style?.['targetPort'] as string}`,
      ),
  };
}

function drop(connection: PortConnection, point: { x: number; y: number }) {
  connection.move(point);
  connection.finish();
}

describe('connecting ports', () => {
  it('names both ports to canConnect, on changes$ and aloud', () => {
    const canConnect = jasmine.createSpy().and.returnValue(true);
    const { service, from, at, spoken } = rig([], { canConnect });
    const changes = record(service.changes$);
    drop(from('a.no'), at('b.y'));
    const ports = { sourcePort: 'no', targetPort: 'y' };
    expect(canConnect.calls.mostRecent().args).toEqual([service.graph.item('a'), service.graph.item('b'), ports]);
    expect(changes.map((change) => change.changes)).toEqual([
      [jasmine.objectContaining({ op: 'add', after: jasmine.objectContaining({ target: 'b', style: ports }) })],
    ]);
    expect(spoken).toEqual(['port no of a connected to port y of b']);
  });

  it('lights just the ports that have the role, the room and the consent of the host', () => {
    const { needs, from, at } = rig([YES_TO_X], {
      canConnect: (_source, { id }, ports) => id !== 'c' || ports?.targetPort !== 'y',
    });
    from('a.no').move({ x: -900, y: -900 });
    const [lit] = needs.lightPorts.calls.mostRecent().args;
    expect(lit).toEqual(
      jasmine.arrayWithExactContents(['b.y', 'c.x'].map((name) => jasmine.objectContaining(at(name)))),
    );
  });

  it('snaps to a port from nearby, and not from afar', () => {
    const { needs, from, at, links } = rig();
    const port = at('b.y');
    const far = shifted(port, { x: -30, y: 0 });
    const lineEnd = () => needs.overlay.showLine.calls.mostRecent().args[1];
    const connection = from('a.no');
    connection.move(far);
    expect(lineEnd()).toEqual(far);
    drop(connection, shifted(port, { x: -15, y: 5 }));
    expect(lineEnd()).toEqual(jasmine.objectContaining(port));
    expect(links()).toEqual(['a.no>b.y']);
  });

  it('takes the nearest free input from anywhere on a node', () => {
    const { from, at, links } = rig([YES_TO_X]);
    drop(from('c.no'), shifted(at('b.x'), { x: 100, y: 0 }));
    expect(links()).toEqual(['a.yes>b.x', 'c.no>b.y']);
  });

  it('refuses an output and a full input, and offers no handle on a full output', () => {
    const { service, from, at, links, handles } = rig([YES_TO_X]);
    for (const name of ['b.no', 'b.x']) {
      const connection = from('c.no');
      connection.move(at(name));
      expect(service.getElementState('b')).toEqual(['drop-refused']);
      connection.finish();
    }
    expect(links()).toEqual(['a.yes>b.x']);
    expect(handles('a').map(({ held }) => held.fixed.port!.key)).toEqual(['no', 'x', 'y']);
  });

  it('draws backwards from an input', () => {
    const { from, at, links } = rig();
    drop(from('b.y'), at('a.yes'));
    expect(links()).toEqual(['a.yes>b.y']);
  });

  it('starts at the nearest output with Alt, and ends on a node that has no ports', () => {
    const { needs, at, middle, service } = rig();
    const gesture = dragFromItem(needs, 'a')(at('a.y'))!;
    gesture.move(middle('plain'));
    gesture.finish();
    expect(service.graph.edges).toEqual([jasmine.objectContaining({ target: 'plain', style: { sourcePort: 'no' } })]);
  });

  it('goes through the ports by key, passing over those that refuse', () => {
    const { keys, links, spoken } = rig([YES_TO_X]);
    keys.startEdge('c');
    keys.keyPressed('p', 'c');
    keys.aimAt('b');
    keys.keyPressed('p', 'b');
    keys.aimAt('a');
    keys.keyPressed('p', 'a');
    keys.putOn('a');
    expect(links()).toEqual(['a.yes>b.x', 'c.no>a.y']);
    expect(spoken.slice(2, -1)).toEqual(['port y of b', 'port y of b', 'port x of a', 'port y of a']);
  });

  it('ends a click on the port that it is near', () => {
    const { keys, links, at } = rig();
    keys.startEdge('a', 'no');
    keys.putOn('b', at('b.y'));
    expect(links()).toEqual(['a.no>b.y']);
  });
});

describe('reconnecting an edge', () => {
  it('moves either end as one undo step, though the port at the other is full', () => {
    const { service, byEnd, at, links } = rig([{ ...YES_TO_X, data: { label: 'kept' } }]);
    const changes = record(service.changes$);
    drop(byEnd('target'), at('c.x'));
    drop(byEnd('source'), at('b.no'));
    expect(links()).toEqual(['b.no>c.x']);
    expect(service.graph.edge('e')!.data).toEqual({ label: 'kept' });
    expect(changes.map(({ action }) => action)).toEqual(['update', 'update']);
    service.undo();
    expect(links()).toEqual(['a.yes>c.x']);
    service.undo();
    expect([links(), service.undo()]).toEqual([['a.yes>b.x'], false]);
  });

  it('tells the host which edge it is, and leaves it alone on its own port, on nothing and on a refusal', () => {
    const { service, byEnd, at } = rig([YES_TO_X], {
      canConnect: (_a, { id }, ports) => ports?.edge === 'e' && id !== 'c',
    });
    const connection = byEnd('target');
    connection.move(at('b.x'));
    expect(connection.isRefused).toBeFalse();
    connection.finish();
    drop(byEnd('target'), { x: -900, y: -900 });
    drop(byEnd('target'), at('c.x'));
    expect(service.undo()).toBeFalse();
  });

  for (const named of [
    { style: { targetPort: 'x' } },
    { style: { targetAnchor: 0 } },
    { style: { keyShape: { targetAnchor: 0 } } },
    { data: { keyShape: { targetAnchor: 0 } } },
    { targetHandle: 'x' },
  ]) {
    it(`drops the old port of ${JSON.stringify(named)}`, () => {
      const { service, byEnd, middle, problems } = rig([{ id: 'e', source: 'a', target: 'b', ...named }]);
      drop(byEnd('target'), middle('plain'));
      expect(service.graph.edge('e')!.target).toBe('plain');
      expect(JSON.stringify(service.graph.edge('e'))).not.toMatch(/Port|Anchor|Handle/);
      expect(problems).toEqual([]);
    });
  }

  it('stops when the edge goes', () => {
    const { service, byEnd, at } = rig([YES_TO_X]);
    const connection = byEnd('target');
    service.removeEdge('e');
    expect(connection.move(at('c.x'))).toBeFalse();
  });

  it('offers no ends of a merged edge, nor in a viewer', () => {
    const merged = portRig('G{a,b} a>x b>x', { editable: true });
    merged.service.collapse('G');
    merged.service.select('a>x');
    const viewer = rig([YES_TO_X], { editable: false });
    viewer.service.select('e');
    expect([handlesFor(merged.needs), viewer.handles()]).toEqual([[], []]);
  });

  it('takes the end on the focused item by key', () => {
    const { service, keys, links } = rig([YES_TO_X]);
    service.select('e');
    keys.keyPressed('r', 'b');
    keys.keyPressed('p', 'b');
    keys.putOn('b');
    expect(links()).toEqual(['a.yes>b.y']);
  });
});
