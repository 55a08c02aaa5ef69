import { LiveAnnouncer } from '@angular/cdk/a11y';
import { Component, input, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { mountHost, nextFrame, type Mounted } from '@support/mounted';
import { record } from '@support/streams';
import type { GraphInput, Point, PositionsOption } from 'ngx-dag-group/core';
import { centerOf } from 'ngx-dag-group/internal';
import { DagGroupModule } from '../dag-group.module';
import type { CanConnect, CanDrag, CanDrop } from '../interaction/options';
import { DagClipboardDirective } from './clipboard/clipboard.directive';
import type { PaletteItem, PalettePorts } from './palette/new-item';

/** A graph with every tool, and a palette over its bottom left corner. */
@Component({
  imports: [DagGroupModule],
  template: `
    <dag-group
      #graph
      dagClipboard
      dagResize
      [dagSnap]="grid()"
      [dagSnapToBoxes]="toBoxes()"
      [dagGrid]="grid()"
      [data]="data()"
      [positions]="positions()"
      [animated]="animated()"
      [editable]="editable()"
      [nodeSize]="{ width: 60, height: 40 }"
      [allowCycles]="allowCycles()"
      [canDrag]="canDrag()"
      [canDrop]="canDrop()"
      [canConnect]="canConnect()"
      (dagPaste)="pasted.push($event)"
    >
      <ng-template dagNode="form"><input /></ng-template>
      <dag-toolbar #toolbar>
        <button id="first">1</button>
        <button id="remove" (click)="graph.service.remove(toolbar.ids())">2</button>
      </dag-toolbar>
      <ng-template dagEdgeContent let-edge>
        <button
          style="width: 16px; height: 16px; padding: 0"
          [title]="nameOf(edge.id)"
          (click)="graph.service.removeEdge(edge.edges)"
        >
          ×
        </button>
      </ng-template>
      <dag-multi-select />
    </dag-group>
    <div
      id="palette"
      style="position: absolute; bottom: 0; width: 60px; height: 30px"
      [dagPaletteItem]="item()"
      [dagPaletteKind]="kind()"
      [dagPalettePorts]="ports()"
      [dagPaletteConnect]="connect()"
      [dagPaletteFor]="graph"
      (dagPaletteAdd)="added.push($event)"
    >
      Task
    </div>
  `,
})
export class ToolHost {
  readonly data = input<GraphInput>();
  readonly positions = input<PositionsOption>('keep');
  readonly animated = input(false);
  readonly editable = input(true);
  readonly allowCycles = input(true);
  readonly grid = input(0);
  readonly toBoxes = input(false);
  readonly canDrag = input<CanDrag>();
  readonly canDrop = input<CanDrop>();
  readonly canConnect = input<CanConnect>();
  readonly item = input<PaletteItem | (() => PaletteItem)>({ id: 'new' });
  readonly kind = input<'node' | 'combo'>('node');
  readonly ports = input<PalettePorts>();
  readonly connect = input(false);
  readonly clipboard = viewChild.required(DagClipboardDirective);
  /** The edge whose content throws. */
  readonly broken = signal('');
  readonly added: string[] = [];
  readonly pasted: ReadonlyMap<string, string>[] = [];

  nameOf(edge: string): string {
    if (edge === this.broken()) throw new Error('Broken');
    return edge;
  }
}

/** `a` leads to `b`, and `c` is in `G`. */
export const PLACED = {
  combos: [{ id: 'G' }],
  nodes: [
    { id: 'a', style: { x: 100, y: 100 } },
    { id: 'b', style: { x: 400, y: 100 } },
    { id: 'c', combo: 'G', style: { x: 200, y: 300 } },
    { id: 'd', combo: 'G', style: { x: 400, y: 300 } },
  ],
  edges: [{ id: 'ab', source: 'a', target: 'b', data: { weight: 1 } }],
};

/** Sends a clipboard event to what has the focus. Returns the clipboard's text if the graph has taken the event. */
export function sendClipboard(type: 'copy' | 'cut' | 'paste', text = ''): string | undefined {
  const transfer = new DataTransfer();
  transfer.setData('text/plain', text);
  const event = new Event(type, { bubbles: true, cancelable: true });
  // Firefox gives a `ClipboardEvent` a clipboard of its own.
  Object.assign(event, { clipboardData: transfer });
  return document.activeElement!.dispatchEvent(event) ? undefined : transfer.getData('text/plain');
}

/** Mounts a `ToolHost` in which graph coordinates are those of the window, with the means to use it. */
export async function mountTools(inputs: Record<string, unknown> = {}) {
  const view: Mounted<ToolHost> = await mountHost(ToolHost, { data: PLACED, ...inputs });
  await view.do((service) => service.setViewport({ x: 0, y: 0, zoom: 1 }));
  const find = (selector: string) => view.element.querySelector<HTMLElement>(selector)!;
  const rest = async () => {
    await view.fixture.whenStable();
    await nextFrame();
  };
  const pointer = (target: EventTarget, type: string, { x, y }: Point, init: PointerEventInit = {}) => {
    const buttons = Number(type !== 'pointerup');
    const common = { bubbles: true, isPrimary: true, pointerType: 'mouse', clientX: x, clientY: y, buttons };
    target.dispatchEvent(new PointerEvent(type, { ...common, ...init }));
  };
  /** Takes an element by its middle to a point, and returns the function that lets go. */
  const carry = (element: Element, to: Point, init?: PointerEventInit) => {
    const shape = element.querySelector('[data-shape=keyShape]') ?? element;
    pointer(element, 'pointerdown', centerOf(shape.getBoundingClientRect()));
    pointer(window, 'pointermove', to, init);
    return () => {
      pointer(window, 'pointerup', to);
      return rest();
    };
  };
  const announcer = TestBed.inject(LiveAnnouncer);
  if (!jasmine.isSpy(announcer.announce)) spyOn(announcer, 'announce');
  const announce = announcer.announce as jasmine.Spy;
  return {
    view,
    host: view.fixture.componentInstance,
    service: view.service,
    changes: record(view.service.changes$),
    problems: record(view.service.problems$),
    heard: () => announce.calls.mostRecent()?.args[0],
    find,
    rest,
    pointer,
    carry,
    drop: (to: Point) => carry(find('#palette'), to)(),
    middle: (id: string) => centerOf(view.service.boxOf(id)!),
    key: (key: string, init: KeyboardEventInit = {}) => {
      document.activeElement!.dispatchEvent(
        new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...init }),
      );
      return rest();
    },
  };
}
