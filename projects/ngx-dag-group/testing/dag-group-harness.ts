import {
  ComponentHarness,
  HarnessPredicate,
  type BaseHarnessFilters,
  type ComponentHarnessConstructor,
  type TestElement,
} from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { DagEdgeHarness, DagElementHarness, type DagElementFilters } from './element-harness';
import { DagComboHarness, DagItemHarness, DagNodeHarness } from './item-harness';
import { comeToRest, graphAround } from './page';

/** What picks out one of several graphs. */
export interface DagGroupHarnessFilters extends BaseHarnessFilters {
  /** Its `ariaLabel`. */
  readonly label?: string | RegExp;
}

/**
 * A `<dag-group>`. It finds what is in the DOM: nothing hidden in a combo, and in a big graph nothing far out of view.
 *
 * @example
 * const graph = await loader.getHarness(DagGroupHarness);
 * await (await graph.getCombo('build')).collapse();
 * expect(await graph.getVisibleIds()).toEqual(['build', 'deploy']);
 */
export class DagGroupHarness extends ComponentHarness {
  static readonly hostSelector = 'dag-group';

  /** Finds a graph by its name. */
  static with(filters: DagGroupHarnessFilters = {}): HarnessPredicate<DagGroupHarness> {
    return new HarnessPredicate(DagGroupHarness, filters).addOption('label', filters.label, (graph, label) =>
      HarnessPredicate.stringMatches(graph.getLabel(), label),
    );
  }

  /** Its name for screen readers. */
  async getLabel(): Promise<string> {
    return (await (await this.locatorFor('.dag-surface')()).getAttribute('aria-label')) ?? '';
  }

  /** The node with this id, or the first that passes the filters. Rejects if there is none. */
  getNode(which: string | number | DagElementFilters): Promise<DagNodeHarness> {
    return this.findOne(DagNodeHarness, which);
  }

  /** The combo with this id, or the first that passes the filters. Rejects if there is none. */
  getCombo(which: string | number | DagElementFilters): Promise<DagComboHarness> {
    return this.findOne(DagComboHarness, which);
  }

  /** The edge with this id, or the first that passes the filters. Rejects if there is none. */
  getEdge(which: string | number | DagElementFilters): Promise<DagEdgeHarness> {
    return this.findOne(DagEdgeHarness, which);
  }

  /** The nodes that pass the filters. */
  getNodes(filters?: DagElementFilters): Promise<DagNodeHarness[]> {
    return this.find(DagNodeHarness, filters);
  }

  /** The combos that pass the filters. */
  getCombos(filters?: DagElementFilters): Promise<DagComboHarness[]> {
    return this.find(DagComboHarness, filters);
  }

  /** The edges that pass the filters. */
  getEdges(filters?: DagElementFilters): Promise<DagEdgeHarness[]> {
    return this.find(DagEdgeHarness, filters);
  }

  /** The ids of the nodes and combos that pass the filters, sorted. */
  async getVisibleIds(filters?: DagElementFilters): Promise<string[]> {
    const items = await this.find(DagItemHarness, filters);
    return (await Promise.all(items.map((item) => item.getId()))).sort();
  }

  /** The labels of the way from the whole graph to the combo that is drilled into. Empty when none is. */
  async getBreadcrumbs(): Promise<string[]> {
    return Promise.all((await this.crumbs()).map((crumb) => crumb.text()));
  }

  /** Clicks the first breadcrumb with this label. Rejects if there is none. */
  async goToBreadcrumb(label: string): Promise<void> {
    const at = (await this.getBreadcrumbs()).indexOf(label);
    if (at < 0) throw new Error(`No breadcrumb with the label "${label}" is on screen.`);
    await (await this.crumbs())[at].click();
    await this.waitForRest();
  }

  /** Waits until layout, animation and camera have finished, say after a command to the service. */
  async waitForRest(): Promise<void> {
    await comeToRest(await nativeOf(this), () => this.forceStabilize());
  }

  private crumbs(): Promise<TestElement[]> {
    return this.locatorForAll(':scope > dag-chrome nav button')();
  }

  private async find<T extends DagElementHarness>(
    kind: ComponentHarnessConstructor<T>,
    filters?: DagElementFilters,
  ): Promise<T[]> {
    const graph = await nativeOf(this);
    const own = async (element: T): Promise<boolean> => graphAround(await nativeOf(element)) === graph;
    const query = DagElementHarness.with.call(kind, filters) as HarnessPredicate<T>;
    return this.locatorForAll(query.add('in this graph', own))() as Promise<T[]>;
  }

  private async findOne<T extends DagElementHarness>(
    kind: ComponentHarnessConstructor<T>,
    which: string | number | DagElementFilters,
  ): Promise<T> {
    const filters = typeof which === 'object' ? which : { id: which };
    const [found] = await this.find(kind, filters);
    if (found) return found;
    const wanted = Object.entries(filters).map(([name, value]) => `${name} ${String(value)}`);
    throw new Error(`No ${kind.hostSelector} with ${wanted.join(' and ')} is on screen.`);
  }
}

async function nativeOf(harness: ComponentHarness): Promise<Element> {
  return TestbedHarnessEnvironment.getNativeElement(await harness.host());
}
