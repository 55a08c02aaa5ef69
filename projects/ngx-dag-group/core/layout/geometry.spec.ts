import { cuts, judge } from '@support/judge';
import { strangersOnOneLine, stretchesOf } from '@support/lines';
import fc from 'fast-check';
import { boundsOf, contains, inflate, intersects, type Box, type Point } from '../geometry';
import {
  anyRankedSample,
  anySample,
  anyShapedSample,
  draw,
  forAll,
  inputOf,
  pictureOf,
  type Sample,
} from './layout.fixtures';

function drawn(sample: Sample) {
  const input = inputOf(sample);
  const drawing = draw(input);
  return { input, drawing, graph: input.fold.graph, ...pictureOf(drawing) };
}

function always(check: (picture: ReturnType<typeof drawn>) => boolean) {
  forAll(fc.oneof(anySample(), anySample({ nodes: 25, combos: 4, edges: 60 })), (sample) => check(drawn(sample)));
  forAll(anyShapedSample(), (sample) => check(drawn(sample)), 80);
  forAll(anyRankedSample(), (sample) => check(drawn(sample)), 80);
}

const isOnBorder = (box: Box, point: Point) =>
  contains(inflate(box, 1e-3), point) && !contains(inflate(box, -1e-3), point);
const headingOf = (points: readonly Point[]) =>
  Math.atan2(points.at(-1)!.y - points.at(-2)!.y, points.at(-1)!.x - points.at(-2)!.x);
const overlap = (a: Box, b: Box) => intersects(inflate(a, -1e-3), b);

describe('the automatic layout of any graph', () => {
  it('has no faults', () => {
    always(({ graph, boxes, routes }) =>
      Object.values(judge(graph, { boxes, routes }).faults).every((count) => count === 0),
    );
  });

  it('draws each edge between the nearest visible ancestors of its ends, or hides it in one collapsed combo', () => {
    always(({ graph, input, drawing, boxes, routes }) => {
      const shown = (id: string) => [id, ...graph.ancestorsOf(id)].find((at) => boxes.has(at));
      return graph.edges.every(({ id, source, target }) => {
        const standIns = routes.filter((route) => route.edges.includes(id));
        const hidden =
          shown(source) === shown(target) && source !== target ? true : !boxes.has(source) && source === target;
        if (hidden) return standIns.length === 0 && !drawing.route(id) && input.fold.collapsed.has(shown(source)!);
        return standIns.length === 1 && standIns[0].source === shown(source) && standIns[0].target === shown(target);
      });
    });
  });

  it('has a box for just the items with no collapsed ancestor', () => {
    always(({ graph, input, drawing }) =>
      graph
        .descendantsOf()
        .every((id) => !drawing.box(id) === graph.ancestorsOf(id).some((at) => input.fold.collapsed.has(at))),
    );
  });

  it('gives closed items their size, and open combos their padding', () => {
    always(({ graph, input, boxes }) =>
      [...boxes].every(([id, box]) => {
        const members = graph.childrenOf(id).flatMap((child) => boxes.get(child) ?? []);
        if (members.length === 0) return box.width === input.sizeOf(id).width && box.height === input.sizeOf(id).height;
        const content = boundsOf(members);
        const { top, right, bottom, left } = input.comboOf(id).paddingFor(box);
        const padded = {
          x: content.x - left,
          y: content.y - top,
          width: content.width + left + right,
          height: content.height + top + bottom,
        };
        return contains(inflate(box, 1e-3), padded) && box.width > input.comboOf(id).titleWidth! - 1e-3;
      }),
    );
  });

  it('draws square lines from border to border, with room for an arrowhead, inside its bounds', () => {
    always(({ drawing, boxes, routes }) =>
      routes.every((route) => {
        const stretches = stretchesOf(route);
        const { from, to } = stretches.at(-1)!;
        return (
          stretches.every((stretch) => (stretch.from.x === stretch.to.x) !== (stretch.from.y === stretch.to.y)) &&
          isOnBorder(boxes.get(route.source)!, route.points[0]) &&
          isOnBorder(boxes.get(route.target)!, to) &&
          Math.hypot(to.x - from.x, to.y - from.y) >= 10 &&
          contains(inflate(drawing.bounds, 1e-3), boundsOf(route.points))
        );
      }),
    );
  });

  it('keeps lines out of titles, and out of their own ends', () => {
    always(({ graph, input, boxes, routes }) => {
      const solids = [...boxes].map(([id, box]) => {
        if (!boxes.has(graph.childrenOf(id)[0])) return box;
        const combo = input.comboOf(id);
        return { ...box, width: combo.titleWidth!, height: combo.paddingFor(box).top };
      });
      return routes.flatMap(stretchesOf).every(({ from, to }) => !solids.some((box) => cuts(from, to, box)));
    });
  });

  it('lets edges share a line only where they share an end, and never the whole of it', () => {
    always(
      ({ routes }) =>
        strangersOnOneLine(routes) === 0 &&
        new Set(routes.map(({ points }) => JSON.stringify(points))).size === routes.length,
    );
  });

  it('leaves room for each label, on its line', () => {
    always(({ graph, input, boxes, routes }) => {
      const taken = [...boxes].filter(([id]) => !boxes.has(graph.childrenOf(id)[0])).map(([, box]) => box);
      return routes.every((route) => {
        const size = input.labelSizeOf!(route);
        if (!size || !route.labelAt) return !size && !route.labelAt;
        const room = inflate({ ...route.labelAt, width: 0, height: 0 }, size.width / 2, size.height / 2);
        const free = !taken.some((box) => overlap(box, room));
        taken.push(room);
        return (
          free &&
          stretchesOf(route).some(({ from, to }) => contains(inflate(boundsOf([from, to]), 1e-3), route.labelAt!))
        );
      });
    });
  });

  it('puts a joint on the last stretch of two or more edges, when asked to', () => {
    always(({ input, routes }) =>
      routes.every(({ joint, points, target }) => {
        const end = inflate(boundsOf(points.slice(-1)), 1e-3);
        const together = routes.filter(
          (other) =>
            other.target === target &&
            contains(end, other.points.at(-1)!) &&
            headingOf(other.points) === headingOf(points),
        );
        if (!input.settings.joints || together.length < 2) return !joint;
        return (
          together.every((other) => other.joint === joint) &&
          contains(inflate(boundsOf(points.slice(-2)), 1e-3), joint!)
        );
      }),
    );
  });

  it('finds by area what a search of everything finds', () => {
    const share = fc.integer({ min: 0, max: 96 }).map((n) => (n + 0.37) / 97);
    const scenes = fc.oneof(anySample(), anySample({ nodes: 200, combos: 2, edges: 150 }), anyShapedSample());
    forAll(
      fc.tuple(scenes, share, share, share),
      ([sample, x, y, size]) => {
        const { graph, drawing, boxes, routes } = drawn(sample);
        const { width, height } = drawing.bounds;
        const area = { x: x * width, y: y * height, width: (size * width) / 2, height: (size * height) / 2 };
        const { items, edges } = drawing.query(area);
        const same = (a: readonly string[], b: string[]) => [...a].sort().join() === b.sort().join();
        const meeting = routes.filter((route) =>
          stretchesOf(route).some(({ from, to }) => intersects(boundsOf([from, to]), area)),
        );
        return (
          same(
            items,
            [...boxes.keys()].filter((id) => intersects(boxes.get(id)!, area)),
          ) &&
          same(
            edges,
            meeting.map(({ id }) => id),
          ) &&
          items.every((id, i) => items.indexOf(graph.parentOf(id)!) < i)
        );
      },
      100,
    );
  });
});
