import { dot, type Specimen } from './specimen';

const TITLE_PLACES = [
  'left-top',
  'top',
  'right-top',
  'left',
  'right',
  'left-bottom',
  'bottom',
  'right-bottom',
  'outside-top',
  'outside-bottom',
  'outside-left',
  'outside-right',
] as const;

export const COMBO_TITLES: Specimen = {
  title: 'Combo titles',
  note: 'Inside or outside, on any side.',
  height: 480,
  data: {
    combos: TITLE_PLACES.map((id) => ({
      id,
      style: { labelPlacement: id, showCollapseButton: false, padding: [14, 44] },
    })),
    nodes: TITLE_PLACES.map((id, index) =>
      dot(`in ${id}`, id, { x: (index % 3) * 210, y: Math.floor(index / 3) * 112 }),
    ),
  },
};

const COUNTS = ['child-count', 'descendant-count', 'node-count'];
const MARKER_KINDS = [...COUNTS, '2 failed'];

const COMBOS = [false, true].flatMap((collapsed) =>
  ['rect', 'circle'].map((type) => ({ id: collapsed ? `collapsed ${type}` : type, type, style: { collapsed } })),
);

export const COMBO_SHAPES: Specimen = {
  title: 'Combo shapes',
  note: 'Rectangles and circles, open or collapsed. A collapsed combo has a size of its own.',
  height: 270,
  data: { combos: COMBOS, nodes: COMBOS.flatMap(({ id }) => [dot(`${id} a`, id), dot(`${id} b`, id)]) },
};

export const MARKERS: Specimen = {
  title: 'Markers',
  note: 'Each of these holds one combo with two nodes. A marker counts them in one of three ways, or shows any text.',
  height: 180,
  data: {
    combos: MARKER_KINDS.flatMap((marker) => {
      const own = !COUNTS.includes(marker) && { labelText: 'text', markerShape: { color: 'var(--dag-danger)' } };
      return [
        { id: marker, style: { collapsed: true, marker, ...own } },
        { id: `in ${marker}`, combo: marker, data: { label: 'inner' } },
      ];
    }),
    nodes: MARKER_KINDS.flatMap((marker) => ['a', 'b'].map((id) => dot(`${marker} ${id}`, `in ${marker}`))),
  },
};
