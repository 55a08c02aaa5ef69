import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { NgZone, type Provider, type Type } from '@angular/core';
import { TestBed, type ComponentFixture } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import { DagGroupComponent, type ComboService } from 'ngx-dag-group';
import type { Box, Point } from 'ngx-dag-group/core';
import { DagGroupHarness } from 'ngx-dag-group/testing';

export function nextFrame(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => resolve()));
}

/** Runs code as an application's own. With zone.js, the check that follows waits until all of it has run. */
export function inZone<T>(code: () => T): T {
  return TestBed.inject(NgZone).run(code);
}

/** Waits, frame by frame, until something holds. */
export async function until(condition: () => unknown): Promise<void> {
  for (let frames = 0; !condition(); frames++) {
    if (frames > 240) throw new Error(`Never came true: ${String(condition)}`);
    await nextFrame();
  }
}

/**
 * A `<dag-group>` in a spec, alone or in a host. Act as a user and find elements through `harness()`. The readers here
 * do not wait, so they serve for single frames and for the DOM's internals.
 */
export class Mounted<T> {
  readonly element: HTMLElement;

  constructor(readonly fixture: ComponentFixture<T>) {
    this.element = fixture.nativeElement as HTMLElement;
  }

  get group(): DagGroupComponent {
    const inner = this.fixture.debugElement.query(By.directive(DagGroupComponent));
    return (inner ?? this.fixture).componentInstance as DagGroupComponent;
  }

  get service(): ComboService {
    return this.group.service;
  }

  /** The harness of the first graph. */
  harness(): Promise<DagGroupHarness> {
    return this.fixture.componentInstance instanceof DagGroupComponent
      ? TestbedHarnessEnvironment.harnessForFixture(this.fixture, DagGroupHarness)
      : TestbedHarnessEnvironment.loader(this.fixture).getHarness(DagGroupHarness);
  }

  async set(inputs: Record<string, unknown>): Promise<void> {
    for (const [name, value] of Object.entries(inputs)) this.fixture.componentRef.setInput(name, value);
    await this.fixture.whenStable();
  }

  /** Gives commands, and waits for their first frame. */
  async do(commands: (service: ComboService) => unknown): Promise<void> {
    commands(this.service);
    await this.fixture.whenStable();
  }

  /** Waits until the picture has held still for some frames. */
  async rest(): Promise<void> {
    let last = '';
    let still = 0;
    await until(() => {
      const html = this.element.innerHTML;
      still = html === last ? still + 1 : 0;
      last = html;
      return still > 3;
    });
  }

  ids(kind: 'node' | 'combo' | 'edge'): string[] {
    const name = `data-${kind}-id`;
    return Array.from(this.element.querySelectorAll(`[${name}]`), (found) => found.getAttribute(name)!).sort();
  }

  find(id: string): SVGGElement {
    const selectors = ['node', 'combo', 'edge'].map((kind) => `[data-${kind}-id="${CSS.escape(id)}"]`);
    return this.element.querySelector(selectors.join())!;
  }

  /** An item's box, from the top left corner of the fixture. */
  box(id: string): Box {
    // Not the client rectangle, to which Firefox adds the stroke.
    const own = this.find(id).getBBox();
    const { a, d, e, f } = this.find(id).getScreenCTM()!;
    const x = own.x * a + e;
    const y = own.y * d + f;
    const width = own.width * a;
    const height = own.height * d;
    const origin = this.element.getBoundingClientRect();
    const round = (value: number): number => Math.round(value * 10) / 10 + 0;
    return { x: round(x - origin.x), y: round(y - origin.y), width: round(width), height: round(height) };
  }

  /** The boxes of all items. */
  picture(): Map<string, Box> {
    return new Map([...this.ids('node'), ...this.ids('combo')].map((id) => [id, this.box(id)]));
  }

  /** Where an edge's first line starts and ends. */
  ends(id: string): Point[] {
    const path = this.find(id).querySelector('path')!;
    const origin = this.element.getBoundingClientRect();
    return [0, path.getTotalLength()].map((length) => {
      const { x, y } = path.getPointAtLength(length).matrixTransform(path.getScreenCTM()!);
      return { x: x - origin.x, y: y - origin.y };
    });
  }
}

/** Renders a component in a box of 800 × 500. */
export async function mountHost<T>(
  type: Type<T>,
  inputs: Record<string, unknown> = {},
  providers: Provider[] = [],
): Promise<Mounted<T>> {
  if (providers.length > 0) TestBed.configureTestingModule({ providers });
  // Leaving the zone starts the first check, which must find the inputs set.
  return inZone(async () => {
    const mounted = new Mounted(TestBed.createComponent(type));
    mounted.element.style.cssText = 'display: block; position: fixed; top: 0; left: 0; width: 800px; height: 500px';
    await mounted.set(inputs);
    return mounted;
  });
}

/** Renders a `<dag-group>` with no host, and with no animation unless the inputs ask for it. */
export function mount(inputs: Record<string, unknown>, providers?: Provider[]): Promise<Mounted<DagGroupComponent>> {
  return mountHost(DagGroupComponent, { animated: false, ...inputs }, providers);
}
