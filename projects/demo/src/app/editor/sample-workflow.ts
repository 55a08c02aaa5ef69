import type { GraphInput } from 'ngx-dag-group';
import { newStep } from './steps';

/** A step with its middle at a point. */
function step(id: string, type: string, label: string, [x, y]: [number, number], combo?: string): object {
  const { style } = newStep(type);
  return { id, type, combo, data: { label }, style: { ...style, x, y } };
}

/** An edge between two ports, each written as `node.port`. */
function edge(from: string, to: string): object {
  const [source, sourcePort] = from.split('.');
  const [target, targetPort] = to.split('.');
  return { source, target, style: { sourcePort, targetPort } };
}

/** What the editor shows on a first visit: how an imaginary help desk answers its tickets. */
export const SAMPLE_WORKFLOW: GraphInput = {
  combos: [{ id: 'assistant', data: { label: 'Assistant' } }],
  nodes: [
    step('ticket', 'webhook', 'New ticket', [64, 224]),
    step('triage', 'agent', 'Triage', [416, 224], 'assistant'),
    step('llm', 'model', 'Small model', [304, 384], 'assistant'),
    step('manuals', 'search', 'Manuals', [528, 384], 'assistant'),
    step('urgent', 'if', 'Urgent?', [784, 224]),
    step('page', 'request', 'Page on-call', [1040, 128]),
    step('reply', 'email', 'Reply', [1040, 320]),
    {
      id: 'hint',
      type: 'note',
      data: {
        label: 'Try it',
        text: 'Drop a step on an edge to insert it. Ports join only their own colour. Double-click a step to rename it.',
      },
      style: { x: 96, y: 48, width: 256, height: 96 },
    },
  ],
  edges: [
    edge('ticket.out', 'triage.in'),
    edge('llm.model', 'triage.model'),
    edge('manuals.tool', 'triage.tools'),
    edge('triage.out', 'urgent.in'),
    edge('urgent.true', 'page.in'),
    edge('urgent.false', 'reply.in'),
  ],
};
