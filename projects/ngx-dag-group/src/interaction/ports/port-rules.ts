import type { EdgeModel } from 'ngx-dag-group/core';
import type { End } from 'ngx-dag-group/internal';
import type { Permissions } from '../permissions';
import { otherEnd, type Endpoint, type EndpointNeeds, type LooseEdge } from './endpoints';

interface RuleNeeds extends EndpointNeeds {
  readonly permissions: Pick<Permissions, 'canConnect' | 'isEnabled' | 'isInteractive'>;
}

/** What people may do with ports and with the ends of edges, on top of what they may do with items. */
export class PortRules {
  constructor(private readonly needs: RuleNeeds) {}

  /** Whether the loose end of an edge may go to an endpoint. */
  canConnect({ fixed, loose, edge }: LooseEdge, aim: Endpoint): boolean {
    const { permissions } = this.needs;
    if (!permissions.isInteractive(aim.id) || !this.hasRoom(aim, loose, edge)) return false;
    if (!edge && !this.hasRoom(fixed, otherEnd(loose))) return false;
    const [source, target] = loose === 'target' ? [fixed, aim] : [aim, fixed];
    const ports = { sourcePort: source.port?.key, targetPort: target.port?.key, ...(edge && { edge: edge.id }) };
    return permissions.canConnect(source.id, target.id, ports);
  }

  /** Whether a port's role and maximum let it take this end of one more edge. The edge that is `moving` does not count. */
  hasRoom({ id, port }: Endpoint, end: End, moving?: EdgeModel): boolean {
    const { current, displays } = this.needs;
    if (port?.role === (end === 'source' ? 'input' : 'output')) return false;
    if (port?.maxEdges === undefined) return true;
    // A port that serves both ways counts its incoming and its outgoing edges apart.
    const isOnPort = (edge: EdgeModel): boolean =>
      edge.id !== moving?.id && edge[end] === id && displays.wholePorts().at(edge)?.[end]?.key === port.key;
    return current.state.graph.edgesOf(id).filter(isOnPort).length < port.maxEdges;
  }

  /** The edge that a selection consists of, if it is drawn by itself and people may move its ends. */
  edgeToReconnect(references: readonly string[]): EdgeModel | undefined {
    const { scene, options } = this.needs.current;
    const [reference] = references;
    if (!scene || !options.editable || references.length !== 1) return undefined;
    if (scene.state.graph.kindOf(reference) !== 'edge') return undefined;
    const edge = scene.state.graph.element(reference) as EdgeModel;
    const isDrawn = scene.fold.drawnEdge(edge.id)?.edges.length === 1 && scene.drawing.route(edge.id);
    const hasBothEnds = scene.boxAround(edge.source) && scene.boxAround(edge.target);
    return isDrawn && hasBothEnds && this.needs.permissions.isEnabled(scene.edge(edge.id)) ? edge : undefined;
  }
}
