import type { IdInput, NodeModel, Size } from 'ngx-dag-group/core';
import { DEFAULT_NODE_SIZE, idMaker, type Port } from 'ngx-dag-group/internal';
import type { ToolContext } from '../../interaction/interactions';
import { tryOut } from '../arrivals';

/** The fields of the node or combo that a palette item adds. Further fields are kept. */
export interface PaletteItem<D = unknown> {
  /** The id to use if it is free, and otherwise the start of one. By default ids start with the `type`. */
  readonly id?: IdInput;
  readonly type?: string;
  readonly data?: D;
  readonly style?: object;
  readonly states?: readonly string[];
}

/** The keys of the ports by which a palette item is inserted in an edge. */
export interface PalettePorts {
  readonly input?: string;
  readonly output?: string;
}

export type ItemKind = 'node' | 'combo';

/** A palette item as the graph would have it. */
export interface NewItem {
  readonly kind: ItemKind;
  readonly model: NodeModel;
  readonly label: string;
  /** An estimate, if it is left to measuring. */
  readonly size: Size;
  /** The ports that could take an edge's ends, the likeliest first. `undefined` stands for the item itself. */
  readonly inputs: readonly (string | undefined)[];
  readonly outputs: readonly (string | undefined)[];
}

type NewItemNeeds = Pick<ToolContext, 'service' | 'current'> & { readonly sizes: Pick<ToolContext['sizes'], 'sizeOf'> };

/**
 * Gives a palette item an id, and asks the graph what it would make of it.
 * @throws DagError if the graph could not take it.
 */
export function describeItem(
  needs: NewItemNeeds,
  kind: ItemKind,
  fields: PaletteItem,
  named: PalettePorts = {},
): NewItem {
  const { service, current, sizes } = needs;
  const { displays } = service.engine;
  const isTaken = (id: string): boolean => !!service.graph.element(id);
  const wanted = fields.id?.toString();
  const id = wanted && !isTaken(wanted) ? wanted : idMaker(isTaken)(wanted || fields.type || kind);
  const root = current.state.graph.isCombo(current.state.root) ? current.state.root : undefined;
  return tryOut(needs, () => {
    // With no position, it would be sized for the automatic layout.
    const placed = displays.usesGivenPositions() && { style: { ...fields.style, x: 0, y: 0 } };
    addItem(needs, kind, { ...fields, ...placed, id, combo: root });
    if (current.hides(id)) service.show(id);
    const ports = displays.wholePorts().of(id);
    return {
      kind,
      model: { ...fields, id } as NodeModel,
      label: service.getLabel(id) || id,
      size: current.hides(id) ? DEFAULT_NODE_SIZE : sizes.sizeOf(id, current.state),
      inputs: named.input === undefined ? keysFor(ports, 'input') : [named.input],
      outputs: named.output === undefined ? keysFor(ports, 'output') : [named.output],
    };
  });
}

export function addItem(
  { service }: Pick<ToolContext, 'service'>,
  kind: ItemKind,
  model: NodeModel | (PaletteItem & { id: string; combo?: string }),
): void {
  if (kind === 'combo') service.addCombo(model);
  else service.addNode(model);
}

/** Of the ports with no role, inputs are taken from the start of the list, and outputs from its end. */
function keysFor(ports: readonly Port[], role: 'input' | 'output'): (string | undefined)[] {
  if (ports.length === 0) return [undefined];
  const usable = ports.filter(({ maxEdges }) => maxEdges !== 0);
  const bothWays = usable.filter((port) => !port.role);
  const meant = usable.filter((port) => port.role === role);
  return [...meant, ...(role === 'input' ? bothWays : bothWays.reverse())].map(({ key }) => key);
}
