import type { Injector, NgZone } from '@angular/core';
import type { Subject } from 'rxjs';
import type { GraphView } from '../render/graph-view';
import type { DagText } from '../render/text';
import type { ComboService } from '../state/combo.service';
import { announcerFor } from './announcer';
import { itemTools, type ConnectTools } from './connect-tools';
import { currentOf, type Current } from './current';
import { DropFeedback } from './gestures/drop-feedback';
import { ItemMover } from './gestures/item-mover';
import { Overlay } from './gestures/overlay';
import type { PickAndPlace } from './gestures/pick-and-place';
import { FocusKeeper } from './keyboard/focus-keeper';
import { KeyboardInput } from './keyboard/keyboard-input';
import { showCutNames } from './name-tip';
import { Narrator } from './narrator';
import type { InteractionOptions } from './options';
import { Permissions } from './permissions';
import { HitTester } from './pointer/hit-test';
import type { DagPointerEvent } from './pointer/pointer-event';
import { PointerInput } from './pointer/pointer-input';
import type { ToolHooks } from './tool-hooks';
import { UserCommands } from './user-commands';
import { geometryOf } from './view-geometry';

/** What pointer and keyboard take from the component. */
interface InteractionHost {
  readonly service: ComboService;
  readonly injector: Injector;
  readonly zone: NgZone;
  readonly text: DagText;
  readonly connectTools: ConnectTools | null;
  readonly pointerEvents: Subject<DagPointerEvent>;
}

/** All that an optional tool can reach. Like a gesture, a tool picks the few parts that it uses. */
export interface ToolContext extends Pick<GraphView, 'surface' | 'camera' | 'renderer' | 'loop' | 'sizes'> {
  readonly service: ComboService;
  readonly current: Current;
  readonly permissions: Permissions;
  readonly commands: UserCommands;
  readonly narrator: Narrator;
  readonly feedback: DropFeedback;
  readonly mover: ItemMover;
  readonly focus: FocusKeeper;
  readonly overlay: Overlay;
  readonly hooks: ToolHooks;
  /** Speaks to screen readers. */
  announce(message: string): void;
}

/**
 * Creates everything that people can do to a view. It alone knows all the parts: each gesture lists the few that it
 * uses in a `…Needs` type, and is handed them here.
 */
export class Interactions {
  readonly toolContext: ToolContext;
  readonly pickAndPlace: PickAndPlace;
  readonly pointer: PointerInput;
  private readonly commands: UserCommands;
  private readonly listening = new AbortController();

  constructor(
    { surface, camera, renderer, loop, sizes, overflow }: GraphView,
    { service, injector, zone, text, connectTools, pointerEvents }: InteractionHost,
    private options: InteractionOptions,
  ) {
    const { signal } = this.listening;
    const { engine } = service;
    const current = currentOf(engine, loop, () => this.options);
    const permissions = new Permissions(service, current);
    const commands = new UserCommands(service, current, permissions, (work) => zone.run(work));
    const announce = announcerFor(surface, injector, signal);
    const narrator = new Narrator(current, text, (item) => engine.displays.labelOf(item), announce);
    const feedback = new DropFeedback(current, commands, (refusing) =>
      surface.classList.toggle('dag-refusing', refusing),
    );
    const mover = new ItemMover(service, current, loop);
    const focus = new FocusKeeper({ surface, current, camera, renderer, loop }, signal);
    const overlay = new Overlay(surface, camera);
    const shared: ToolContext = {
      service,
      sizes,
      announce,
      hooks: { presses: new Set() },
      overlay,
      surface,
      camera,
      renderer,
      loop,
      current,
      permissions,
      commands,
      narrator,
      feedback,
      mover,
      focus,
    };
    const { pickAndPlace, handles } = (connectTools ?? itemTools)({ ...shared, displays: engine.displays });
    this.toolContext = shared;
    this.pickAndPlace = pickAndPlace;
    this.commands = commands;

    engine.view = geometryOf(loop, camera);
    signal.addEventListener('abort', () => (engine.view = undefined));

    const hits = new HitTester(renderer, camera, sizes);
    this.pointer = new PointerInput(
      { ...shared, pickAndPlace, handles, hits, tellHost: (event) => pointerEvents.next(event) },
      signal,
    );
    new KeyboardInput({ ...shared, pickAndPlace, near: renderer.near, overflow }, signal);
    showCutNames({ surface, camera, near: renderer.near, drawn: loop.drawn }, signal);

    // What is being dragged belongs to its document, even if the next one has the same ids.
    const documents = engine.store
      .select((state) => state.document)
      .subscribe(() => {
        this.pointer.cancel();
        pickAndPlace.cancel();
      });
    signal.addEventListener('abort', () => documents.unsubscribe());

    let last = loop.scene;
    loop.drawn.subscribe(() => {
      const before = last;
      last = loop.scene;
      if (!before || !last) return;
      narrator.tellToggle(before, last, overflow.combo());
      narrator.tellFilter(before, last);
    });
  }

  configure(options: InteractionOptions): void {
    this.options = options;
  }

  /** Leaves no flags in a service that lives on. */
  destroy(): void {
    this.listening.abort();
    this.pickAndPlace.cancel();
    this.commands.setFlags({ hover: [] });
  }
}
