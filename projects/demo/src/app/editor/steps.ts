import type { CanConnect, EdgeMapper, NodeMapper, NodeModel, PaletteItem } from 'ngx-dag-group';
import type { IconName } from '../common/icon';

/** What flows through a port. Only ports of one type can be joined. */
const PORT_COLORS = {
  data: 'light-dark(#6b778d, #93a0b8)',
  model: 'light-dark(#8246d8, #b796f5)',
  tool: 'light-dark(#0b8577, #4fd1c0)',
};
type PortType = keyof typeof PORT_COLORS;

interface StepPort {
  readonly key: string;
  readonly type: PortType;
  readonly role: 'input' | 'output';
  /** In fractions of the card. */
  readonly position: readonly [number, number];
  readonly maxEdges?: number;
  /** Whether the card shows its key. */
  readonly isNamed?: boolean;
}

/** One kind of step, which nodes name in `type`. */
export interface Step {
  readonly name: string;
  readonly icon: IconName;
  readonly color: string;
  readonly ports: readonly StepPort[];
  readonly height?: number;
}

const IN: StepPort = { key: 'in', type: 'data', role: 'input', position: [0, 0.5] };
const OUT: StepPort = { key: 'out', type: 'data', role: 'output', position: [1, 0.5] };

const STEPS: Readonly<Record<string, Step>> = {
  webhook: { name: 'Webhook', icon: 'bolt', color: '#e0563f', ports: [OUT] },
  schedule: { name: 'Schedule', icon: 'clock', color: '#e0563f', ports: [OUT] },
  request: { name: 'HTTP request', icon: 'globe', color: '#2f6fe4', ports: [IN, OUT] },
  code: { name: 'Code', icon: 'code', color: '#c47a0a', ports: [IN, OUT] },
  email: { name: 'Send email', icon: 'mail', color: '#d2458c', ports: [IN, OUT] },
  if: {
    name: 'If',
    icon: 'branch',
    color: '#2c9553',
    ports: [
      IN,
      { ...OUT, key: 'true', position: [1, 0.25], isNamed: true },
      { ...OUT, key: 'false', position: [1, 0.75], isNamed: true },
    ],
  },
  merge: {
    name: 'Merge',
    icon: 'merge',
    color: '#2c9553',
    ports: [{ ...IN, key: 'first', position: [0, 0.25] }, { ...IN, key: 'second', position: [0, 0.75] }, OUT],
  },
  agent: {
    name: 'AI agent',
    icon: 'robot',
    color: '#5a55d6',
    height: 96,
    ports: [
      IN,
      OUT,
      { key: 'model', type: 'model', role: 'input', position: [0.25, 1], maxEdges: 1, isNamed: true },
      { key: 'tools', type: 'tool', role: 'input', position: [0.75, 1], isNamed: true },
    ],
  },
  model: {
    name: 'Chat model',
    icon: 'spark',
    color: '#8f56e3',
    ports: [{ key: 'model', type: 'model', role: 'output', position: [0.5, 0] }],
  },
  search: {
    name: 'Search tool',
    icon: 'search',
    color: '#12998a',
    ports: [{ key: 'tool', type: 'tool', role: 'output', position: [0.5, 0] }],
  },
  note: { name: 'Note', icon: 'note', color: '#b58a00', height: 96, ports: [] },
};

/** The payload of a step. Files of other editors have `title` for `label`, and their own name for it in `type`. */
export interface StepData {
  readonly label?: string;
  readonly title?: string;
  readonly type?: string;
  readonly color?: string;
  readonly text?: string;
}

const FOREIGN_ICONS: readonly (readonly [RegExp, IconName])[] = [
  [/start/i, 'bolt'],
  [/code/i, 'code'],
  [/llm/i, 'spark'],
  [/agent/i, 'robot'],
  [/tool|http/i, 'globe'],
  [/end|answer/i, 'check'],
];

/** The kind of a node. One from another editor has no ports of ours, and its edges carry data. */
export function stepOf({ type = '', data }: { type?: string; data?: StepData }): Step {
  if (Object.hasOwn(STEPS, type)) return STEPS[type];
  const name = String(data?.type ?? (type || 'Step'));
  const icon = FOREIGN_ICONS.find(([pattern]) => pattern.test(name))?.[1] ?? 'file';
  return { name, icon, color: data?.color ?? '#2f6fe4', ports: [] };
}

export function nameOf(item: { type?: string; data?: StepData }, fallback = stepOf(item).name): string {
  return String(item.data?.label || item.data?.title || fallback);
}

/** The fields of a new step. */
export function newStep(type: string): PaletteItem<StepData> {
  const { name, height = 64 } = STEPS[type];
  return { type, data: { label: name }, style: { width: 192, height } };
}

export const PALETTE = Object.entries({
  Triggers: ['webhook', 'schedule'],
  Actions: ['request', 'code', 'email'],
  Flow: ['if', 'merge'],
  AI: ['agent', 'model', 'search'],
  Canvas: ['note'],
}).map(([title, types]) => ({ title, entries: types.map((type) => ({ step: STEPS[type], item: newStep(type) })) }));

function portTypeOf(node: NodeModel<StepData>, key: unknown): PortType {
  return stepOf(node).ports.find((port) => port.key === key)?.type ?? 'data';
}

export const canConnect: CanConnect<StepData> = (source, target, ports) =>
  source.type !== 'note' &&
  target.type !== 'note' &&
  portTypeOf(source, ports?.sourcePort) === portTypeOf(target, ports?.targetPort);

/** Ports come from a node's type, so the document does not hold them. */
export const nodeLook: NodeMapper<StepData> = (node) => ({
  labelShape: { text: nameOf(node) },
  keyShape: { radius: 12 },
  haloShape: { lineWidth: 5 },
  ports: stepOf(node).ports.map(({ key, type, role, position, maxEdges }) => {
    const color = PORT_COLORS[type];
    const fill = role === 'output' ? color : 'var(--dag-surface)';
    return { key, role, placement: position, maxEdges, r: 5, fill, stroke: color, lineWidth: 2 };
  }),
});

/** The type of an edge. The ports that supply a model or a tool have that as their key. */
export function edgeTypeOf(style: Readonly<Record<string, unknown>> | undefined): PortType {
  const port = style?.['sourcePort'];
  return port === 'model' || port === 'tool' ? port : 'data';
}

export const edgeLook: EdgeMapper = ({ style }) => {
  const type = edgeTypeOf(style);
  return {
    keyShape: { stroke: PORT_COLORS[type], lineWidth: 1.75, radius: 12, ...(type !== 'data' && { lineDash: [5, 4] }) },
    // The hollow port shows the direction, and would cover the tip.
    ...(style?.['targetPort'] !== undefined && { endArrow: { visible: false } }),
  };
};
