import {
  ContentContainerComponentHarness,
  HarnessPredicate,
  type BaseHarnessFilters,
  type ComponentHarnessConstructor,
} from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import type { Point } from 'ngx-dag-group/core';
import { comeToRest, graphAround, sendPointer } from './page';

/** What picks out a node, combo or edge. */
export interface DagElementFilters extends BaseHarnessFilters {
  /** Its id, or a pattern that its id matches. */
  readonly id?: string | number | RegExp;
  /** Its label, or a pattern that its label matches. */
  readonly label?: string | RegExp;
  /** A state that it is in, such as `selected`. */
  readonly state?: string;
}

/** A node, combo or edge on screen. `getHarness` finds the components in its template. */
export abstract class DagElementHarness extends ContentContainerComponentHarness {
  /** Finds elements of this kind by id, label or state. */
  static with<T extends DagElementHarness>(
    this: ComponentHarnessConstructor<T>,
    filters: DagElementFilters = {},
  ): HarnessPredicate<T> {
    const { id, label, state } = filters;
    return new HarnessPredicate(this, filters)
      .addOption('id', id, (element, wanted) =>
        HarnessPredicate.stringMatches(element.getId(), wanted instanceof RegExp ? wanted : String(wanted)),
      )
      .addOption('label', label, (element, wanted) => HarnessPredicate.stringMatches(element.getLabel(), wanted))
      .addOption('state', state, async (element, wanted) => (await element.getStates()).includes(wanted));
  }

  /** Its id; `''` once it has left the picture. */
  async getId(): Promise<string> {
    const element = await this.element();
    const { nodeId, comboId, edgeId } = element.dataset;
    return (element.isConnected && (nodeId ?? comboId ?? edgeId)) || '';
  }

  /** Its label: in full for a node or combo, and as drawn for an edge. */
  async getLabel(): Promise<string> {
    const element = await this.element();
    const lines = [...element.querySelectorAll('text[data-shape^=label], .dag-content')];
    return element.getAttribute('aria-label') ?? lines.map((line) => line.textContent.trim()).join(' ');
  }

  /** The text drawn in it, by its shapes or its template, without white space at the ends. */
  async getText(): Promise<string> {
    return (await this.element()).textContent.trim();
  }

  /** The states that it is in. */
  async getStates(): Promise<string[]> {
    return (await this.element()).dataset['states']?.split(' ') ?? [];
  }

  /** Whether it is in the selection. */
  async isSelected(): Promise<boolean> {
    return (await this.getStates()).includes('selected');
  }

  /** Clicks it, which makes it the whole selection. With `add`, what is selected stays so. */
  async select({ add = false }: { readonly add?: boolean } = {}): Promise<void> {
    if (!add || !(await this.isSelected())) await this.click({ shiftKey: add });
  }

  /** Takes it out of the selection. */
  async deselect(): Promise<void> {
    if (await this.isSelected()) await this.click({ shiftKey: true });
  }

  /** Where a person would press it, in the window. */
  protected abstract grip(element: Element): Point;

  /** Its SVG group, once Angular is stable. */
  protected async element(): Promise<SVGGElement> {
    await this.forceStabilize();
    return TestbedHarnessEnvironment.getNativeElement(await this.host()) as SVGGElement;
  }

  /** Waits until the picture is still, runs an action on its SVG group, and waits until the picture is still again. */
  protected async use<T>(action: (element: SVGGElement, graph: Element) => T): Promise<T> {
    const element = await this.element();
    const graph = graphAround(element);
    const settle = async (): Promise<void> => {
      if (graph) await comeToRest(graph, () => this.forceStabilize());
    };
    await settle();
    if (!graph || !(await this.getId())) throw new Error('This element has left the picture. Find it again.');
    const result = action(element, graph);
    await settle();
    return result;
  }

  private click(keys: PointerEventInit): Promise<void> {
    return this.use((element) => {
      const at = this.grip(element);
      for (const type of ['pointerdown', 'pointerup', 'click']) sendPointer(element, type, at, keys);
    });
  }
}

/** An edge on screen. One that stands for several has an id of its own. */
export class DagEdgeHarness extends DagElementHarness {
  static readonly hostSelector = '[data-edge-id]';

  protected grip(element: Element): Point {
    const line = element.querySelector<SVGPathElement>('.dag-grip')!;
    return line.getPointAtLength(line.getTotalLength() / 2).matrixTransform(line.getScreenCTM()!);
  }
}
