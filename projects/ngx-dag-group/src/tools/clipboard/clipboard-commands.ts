import type { Box, EdgeModel, Point } from 'ngx-dag-group/core';
import {
  centerOf,
  commonParent,
  copyFragment,
  hasPositions,
  intersects,
  outermost,
  pasteFragment,
  readFragment,
  withoutCycles,
  writeFragment,
  type Fragment,
} from 'ngx-dag-group/internal';
import { parentOf } from '../../interaction/current';
import type { ToolContext } from '../../interaction/interactions';
import type { DagText } from '../../render/text';
import {
  comboAt,
  comboFor,
  focusArrival,
  freePlaceIn,
  landingFor,
  settle,
  takesNewItem,
  takesPositions,
  tryOut,
  type ArrivalNeeds,
} from '../arrivals';
import type { DagToolText } from '../tool-text';

export type ClipboardNeeds = ArrivalNeeds &
  Pick<ToolContext, 'commands' | 'narrator' | 'announce'> & {
    readonly camera: Pick<ToolContext['camera'], 'area'>;
    readonly text: DagToolText & Pick<DagText, 'refused' | 'several'>;
    /** Tells the host the new id of each item, inside the command that has added them. */
    pasted(ids: ReadonlyMap<string, string>): void;
  };

/** Copies, cuts, pastes and duplicates, with text that the caller carries. `focused` is the item with the focus. */
export class ClipboardCommands {
  /** The items of the last paste. They are selected, but the next paste is meant to go beside them. */
  private lastPasted: ReadonlySet<string> = new Set();

  constructor(private readonly needs: ClipboardNeeds) {}

  /** The text for the clipboard; none if there is nothing to copy. */
  copy(focused?: string): string | undefined {
    const { narrator, announce, text } = this.needs;
    const ids = this.chosen(focused);
    const written = this.write(ids);
    if (written) announce(text.copied(narrator.nameOf(ids)));
    return written;
  }

  /** Like `copy`, and removes the items. What may not be dragged may not be moved this way either. */
  cut(focused?: string): string | undefined {
    const { service, current, commands, narrator, announce, text } = this.needs;
    const { editable, canDrag } = current.options;
    const ids = editable ? this.chosen(focused) : [];
    const mayGo = (id: string): boolean =>
      !canDrag || service.engine.problems.guard('canDrag', canDrag, [service.graph.item(id)!], false, [id]);
    const held = ids.filter((id) => !mayGo(id));
    if (held.length > 0) {
      announce(text.cannotCut(narrator.nameOf(held)));
      return undefined;
    }
    const written = this.write(ids);
    if (!written) return undefined;
    announce(text.cut(narrator.nameOf(ids)));
    commands.run(() => service.remove(ids));
    return written;
  }

  /** Pastes at a point of the graph, or else at the selection. Returns whether the text was for a graph to paste. */
  paste(clipboard: string, point?: Point): boolean {
    const { needs } = this;
    const { current, loop, camera } = needs;
    loop.flush();
    if (!current.scene || !current.options.editable) return false;
    const fragment = this.attempt(() => readFragment(clipboard));
    if (!fragment) {
      needs.announce(needs.text.nothingToPaste);
      return false;
    }
    const [selected] = this.chosen();
    const box = selected === undefined ? undefined : current.scene.drawing.box(selected);
    const anchor = box && intersects(box, camera.area) ? box : undefined;
    // Where the items were cut from, if that is in sight.
    const fallback = intersects(fragment.bounds, camera.area) ? fragment.bounds : camera.area;
    let parent = point ? comboAt(needs, point) : comboFor(needs, anchor && selected);
    const { graph } = current.state;
    const isCopy = (id: string): boolean => !!fragment.graph.item(id) || this.lastPasted.has(id);
    const original = parent === null ? undefined : [parent, ...graph.ancestorsOf(parent)].findLast(isCopy);
    if (original !== undefined && current.shows([original])) parent = parentOf(current, original);
    this.add(fragment, parent, point ?? centerOf(anchor ?? fallback));
    return true;
  }

  /** Adds a copy beside the items, and leaves the clipboard alone. Returns whether there were any. */
  duplicate(focused?: string): boolean {
    const { needs } = this;
    const ids = needs.current.options.editable ? this.chosen(focused) : [];
    // Through text, so that the copies share no payload with the originals.
    const written = this.write(ids);
    const fragment = written && readFragment(written);
    if (!fragment) return false;
    this.add(fragment, comboFor(needs, commonParent(needs.service.graph, ids)), centerOf(fragment.bounds));
    return true;
  }

  /** The outermost selected items that are in the picture, or with no selection the focused one. */
  private chosen(focused?: string): string[] {
    const { current, permissions, loop } = this.needs;
    loop.flush();
    const { selection, graph } = current.state;
    const ids = selection.length === 0 && focused !== undefined ? [focused] : selection;
    return outermost(
      graph,
      ids.filter((id) => permissions.isInteractive(id)),
    );
  }

  private write(ids: readonly string[]): string | undefined {
    const { current, loop } = this.needs;
    if (ids.length === 0) return undefined;
    const { graph, collapsed } = current.state;
    const given = takesPositions(this.needs) ? loop.layoutNow()?.base : undefined;
    const source = { graph, collapsed, given, drawing: current.scene!.drawing };
    return this.attempt(() => writeFragment(copyFragment(source, ids)));
  }

  private add(whole: Fragment, parent: string | null, middle: Point): void {
    const { needs } = this;
    const { service, current, commands, narrator, announce, text } = needs;
    const { graph } = current.state;
    const fragment = current.options.allowCycles ? whole : withoutCycles(whole);
    const { width, height } = fragment.bounds;
    const wanted: Box = { x: middle.x - width / 2, y: middle.y - height / 2, width, height };
    const landing = landingFor(needs, parent);
    const corner = takesPositions(needs) ? freePlaceIn(needs, parent, wanted, { origin: fragment.bounds }) : undefined;
    const target = { graph, parent: landing ?? undefined, corner, needsPositions: hasPositions(graph) };
    const { ids, nodes, combos, edges } = pasteFragment(fragment, target);
    const tops = [...combos, ...nodes].filter(({ combo }) => combo === target.parent);
    if (!tops.every((item) => takesNewItem(needs, parent, item))) {
      return announce(text.refused(text.several(tops.length), narrator.nameOf([parent])));
    }

    const topIds = tops.map(({ id }) => id);
    let leftOut = 0;
    const added = commands.run(() => {
      service.addCombo(combos);
      service.addNode(nodes);
      settle(needs, topIds, parent);
      const allowed = this.allowedOf(edges);
      leftOut = whole.graph.edges.length - allowed.length;
      service.addEdge(allowed);
      needs.pasted(ids);
    });
    if (!added) return;
    this.lastPasted = new Set(topIds);
    const message = text.added(narrator.nameOf(topIds));
    announce(leftOut > 0 ? `${message}. ${text.edgesLeftOut(leftOut)}` : message);
    focusArrival(needs, topIds[0], { pan: true });
  }

  /** The edges that `canConnect` allows, asked in the graph that has their ends. */
  private allowedOf(edges: readonly EdgeModel[]): readonly EdgeModel[] {
    const { service, current } = this.needs;
    const { canConnect } = current.options;
    if (!canConnect) return edges;
    const { graph } = service;
    const { displays, problems } = service.engine;
    const keys = tryOut(this.needs, () => {
      service.addEdge(edges);
      const ports = displays.wholePorts();
      return edges.map(({ id }) => ports.at(service.graph.edge(id)!));
    });
    return edges.filter(({ source, target }, index) => {
      const ports = { sourcePort: keys[index]?.source?.key, targetPort: keys[index]?.target?.key };
      return problems.guard('canConnect', canConnect, [graph.item(source)!, graph.item(target)!, ports], false, [
        source,
      ]);
    });
  }

  /** Reports what goes wrong, as no caller of a key could catch it. */
  private attempt<T>(work: () => T): T | undefined {
    let result: T | undefined;
    this.needs.commands.run(() => (result = work()));
    return result;
  }
}
