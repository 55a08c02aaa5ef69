import type { NodeModel } from 'ngx-dag-group/core';
import { sameStructure } from 'ngx-dag-group/internal';
import type { Scene } from '../layout/scene';
import { OPTIONAL_TEXT, type DagText } from '../render/text';
import { toggledCombos } from '../viewport/framing';
import type { Current } from './current';
import type { Endpoint } from './ports/endpoints';

/** What a message is about: some elements, a port, or `[null]` for the top level. */
type Topic = readonly (string | Endpoint | null)[];

/** The messages that name one topic, and those that name two. */
type AboutOne = 'moved' | 'pickedUp' | 'connecting' | 'removed' | 'grouped' | 'ungrouped';
type AboutTwo = 'movedInto' | 'refused' | 'connected';

/** Puts what has happened into words, for screen readers. */
export class Narrator {
  constructor(
    private readonly current: Current,
    private readonly text: DagText,
    private readonly labelOf: (item: NodeModel) => string,
    private readonly announce: (message: string) => void,
  ) {}

  say(message: 'undone' | 'redone' | 'cancelled'): void {
    this.announce(this.text[message]);
  }

  tell(message: AboutOne, topic: Topic): void {
    this.announce(this.text[message](this.nameOf(topic)));
  }

  relate(message: AboutTwo, topic: Topic, other: Topic[number]): void {
    this.announce(this.text[message](this.nameOf(topic), this.nameOf([other])));
  }

  name(topic: Topic): void {
    this.announce(this.nameOf(topic));
  }

  tellEdge(source: string, target: string): void {
    const scene = this.current.scene!;
    this.announce(this.text.edge(scene.item(source).label, scene.item(target).label));
  }

  /** Goes by the scenes, and not by the gesture, since a template's own button toggles a combo as well as a key. */
  tellToggle(before: Scene, after: Scene, overflowing: string | undefined): void {
    const toggled = before.state.epoch === after.state.epoch ? toggledCombos(before, after) : [];
    if (toggled.length !== 1) return;
    const { id, label } = after.item(toggled[0]);
    const message = this.text[after.fold.isOpen(id) ? 'expanded' : 'collapsed'](label || id);
    const hint = id === overflowing && this.text.beyondView;
    this.announce(hint ? `${message}. ${hint}` : message);
  }

  /** Says how much is left after a command has hidden or shown something. New data is not spoken of. */
  tellFilter({ state: old, fold: oldFold }: Scene, { state, fold }: Scene): void {
    if (old.filter === state.filter || old.graph !== state.graph || old.epoch !== state.epoch) return;
    if (sameStructure(oldFold.graph, fold.graph)) return;
    // Stubs are no nodes of the graph.
    const shown = fold.graph.nodes.filter(({ id }) => state.graph.item(id)).length;
    const total = state.graph.nodes.length;
    this.announce(this.text.showing?.(shown, total) ?? OPTIONAL_TEXT.showing(shown, total));
  }

  nameOf(topic: Topic): string {
    const [first] = topic;
    if (first === null) return this.text.canvas;
    if (typeof first === 'object') {
      const name = this.nameOf([first.id]);
      return first.port ? (this.text.port?.(name, first.port.key) ?? `${name} ${first.port.key}`) : name;
    }
    const item = topic.length === 1 && this.current.state.graph.item(first);
    return item ? this.labelOf(item) || item.id : this.text.several(topic.length);
  }
}
