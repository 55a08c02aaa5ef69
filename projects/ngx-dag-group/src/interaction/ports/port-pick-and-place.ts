import type { Point } from 'ngx-dag-group/core';
import { ENDS } from 'ngx-dag-group/internal';
import { PickAndPlace, type PickAndPlaceNeeds } from '../gestures/pick-and-place';
import type { Narrator } from '../narrator';
import { endpointsOf, likeliest, nextAfter, takenBy, type Endpoint, type LooseEdge } from './endpoints';
import { PortConnection, startsOn, type PortConnectionNeeds } from './port-connection';

type Needs = PickAndPlaceNeeds & PortConnectionNeeds & { readonly narrator: Pick<Narrator, 'name'> };

/** Connects ports and reconnects edges with keys or clicks. Moving items is as in the base class. */
export class PortPickAndPlace extends PickAndPlace {
  private connection?: PortConnection;

  constructor(private readonly tools: Needs) {
    super(tools);
  }

  /** Starts an edge at the port with this key, or else at the item's likeliest. */
  override startEdge(source: string, key?: string): void {
    const { current, permissions, loop } = this.tools;
    this.cancel();
    loop.flush();
    if (!current.options.editable || !permissions.isInteractive(source)) return;
    const starts = startsOn(this.tools, source);
    const fixed = key === undefined ? likeliest(starts) : starts.find(({ port }) => port?.key === key);
    if (fixed) this.hold({ fixed, loose: 'target' });
  }

  override keyPressed(key: string, id: string): boolean {
    if (key === 'p' && this.connection) this.nextPort(this.connection, id);
    else if (key === 'r' && this.tools.current.options.editable) this.pickUpEnd(id);
    else return false;
    return true;
  }

  override aimAt(id: string | undefined, point?: Point): void {
    const { connection } = this;
    if (!connection) return super.aimAt(id);
    connection.aimAt(id, point);
    if (!point) this.tellPort(connection.aim);
  }

  override putOn(id: string | undefined, point?: Point): void {
    const { connection } = this;
    if (!connection) return super.putOn(id);
    // A key keeps the port that was chosen on this item.
    if (point || connection.aim?.id !== id) connection.aimAt(id, point);
    const { aim, held } = connection;
    if (!aim || !connection.canGoOn) return this.cancel();
    if (connection.isRefused) return this.tools.narrator.relate('refused', [held.fixed], aim);
    this.connection = undefined;
    this.holding = undefined;
    connection.finish();
  }

  override cancel(): void {
    this.connection?.cancel();
    this.connection = undefined;
    super.cancel();
  }

  /** Call after each drawing. */
  redraw(): void {
    this.connection?.draw();
  }

  /** Picks up the end of the selected edge that is on an item. */
  private pickUpEnd(id: string): void {
    const { tools } = this;
    const edge = tools.rules.edgeToReconnect(tools.current.state.selection);
    const end = ENDS.find((each) => edge?.[each] === id);
    if (!edge || !end || !tools.permissions.isInteractive(id)) return;
    this.cancel();
    const key = tools.displays.wholePorts().at(edge)?.[end]?.key;
    const connection = this.hold(takenBy(tools, edge, end));
    connection.aim = endpointsOf(tools, id, end).find(({ port }) => port?.key === key);
    connection.draw();
  }

  /** For the start of a new edge if that is on this item, else for the loose end. */
  private nextPort(connection: PortConnection, id: string): void {
    const { fixed, edge } = connection.held;
    if (id === fixed.id && !edge) {
      this.hold({ fixed: nextAfter(startsOn(this.tools, id), fixed) ?? fixed, loose: 'target' });
    } else {
      connection.aimAtNext(id);
      this.tellPort(connection.aim);
    }
  }

  private hold(held: LooseEdge): PortConnection {
    const connection = new PortConnection(this.tools, held);
    this.holding = 'connect';
    this.connection = connection;
    connection.draw();
    this.tools.narrator.tell('connecting', [held.fixed]);
    return connection;
  }

  private tellPort(endpoint: Endpoint | undefined): void {
    if (endpoint?.port) this.tools.narrator.name([endpoint]);
  }
}
