import type {
  ComboInput,
  EdgeInput,
  NodeInput,
} from 'ngx-dag-group/core';

export interface Layer {
  readonly op: 'conv' | 'norm' | 'relu' | 'pool' | 'dense' | 'add';
  readonly label: string;
  readonly params: number;
}

function norm(channels: number): Layer {
  return { op: 'norm', label: 'Norm', params: 2 * channels };
}

const RELU: Layer = { op: 'relu', label: 'ReLU', params: 0 };

function conv(size: number, from: number, to: number): Layer {
  return {
    op: 'conv',
    label: `Conv ${size}×${size}`,
    params: size * size * from * to,
  };
}

/** A small residual network for images. */
export function residualNetwork(): {
  nodes: NodeInput<Layer>[];
  combos: ComboInput[];
  edges: EdgeInput[];
} {
  const nodes: NodeInput<Layer>[] = [];
  const combos: ComboInput[] = [];
  const edges: EdgeInput[] = [];

  function row(id: string, layers: Layer[], stage?: string): void {
    const collapsed = !!stage && id !== 'Block 1.1';
    combos.push({
      id,
      combo: stage,
      style: { direction: 'LR', collapsed },
    });
    layers.forEach((data, i) => {
      nodes.push({ id: `${id}/${i}`, combo: id, data });
      if (i) {
        edges.push({ source: `${id}/${i - 1}`, target: `${id}/${i}` });
      }
    });
  }

  function block(id: string, stage: string, width: number): void {
    const add: Layer = { op: 'add', label: '+', params: 0 };
    const same = conv(3, width, width);
    row(id, [norm(width), same, RELU, same, add], stage);
    edges.push({
      source: `${id}/0`,
      target: `${id}/4`,
      style: { lineDash: [4, 4] },
    });
  }

  function join(source: string, target: string, label?: string): void {
    edges.push({ source, target, data: { label } });
  }

  row('Stem', [
    conv(7, 3, 64),
    norm(64),
    RELU,
    { op: 'pool', label: 'Max pool', params: 0 },
  ]);
  for (const [n, width] of [
    [1, 64],
    [2, 128],
  ]) {
    const stage = `Stage ${n}`;
    combos.push({ id: stage, style: { collapsed: n > 1 } });
    block(`Block ${n}.1`, stage, width);
    block(`Block ${n}.2`, stage, width);
    row(`Widen ${n}`, [conv(1, width, 2 * width), RELU], stage);
    join(`Block ${n}.1`, `Block ${n}.2`);
    join(`Block ${n}.2`, `Widen ${n}`);
  }
  row('Head', [
    { op: 'pool', label: 'Mean pool', params: 0 },
    { op: 'dense', label: 'Dense', params: 257 * 100 },
  ]);
  join('Stem', 'Stage 1', '64 × 56 × 56');
  join('Stage 1', 'Stage 2', '128 × 28 × 28');
  join('Stage 2', 'Head', '256 × 14 × 14');
  return { nodes, combos, edges };
}
