import { DagError, type Size } from 'ngx-dag-group/core';
import { writeSvg } from 'ngx-dag-group/internal';
import type { Scene } from '../layout/scene';
import { templateFor } from '../layout/template-lookup';
import { viewOf } from '../render/attached-view';
import { createSvg } from '../render/dom';
import type { GraphView } from '../render/graph-view';
import { markOptions } from '../render/mark-options';
import { EdgeView } from '../render/svg/edge-view';
import { ItemView } from '../render/svg/item-view';
import { measureViews } from '../render/svg/measuring';
import { EDGE_MOTION, poseOf } from '../render/svg/morph';
import { readColors } from '../render/theme/browser-colors';
import type { ComboService } from '../state/combo.service';
import { Snapshots } from './snapshot';

/** Each template is copied with all of its styles, so more than this would make a file that nobody can open. */
const MAX_TEMPLATES = 1000;
const MARGIN = 24;
/** How often an export looks whether reading and layout are done. */
const POLL_MS = 20;

export interface ExportOptions {
  /** The whole graph, which is the default, or what is in view. */
  readonly area?: 'graph' | 'view';
  /** `false` draws nodes and combos as their display models, for programs that cannot show HTML in SVG. */
  readonly templates?: boolean;
  /** A CSS colour or `transparent`. By default the theme's. */
  readonly background?: string;
}

export interface SvgExport extends Size {
  /** A standalone document. */
  readonly svg: string;
  /** Whether templates are in it as they look, and not as their display models. */
  readonly templates: boolean;
}

/**
 * The picture of the `<dag-group>` that shows a service, in its theme and collapse state, culled elements included.
 * @example const { svg } = await exportSvg(service, { area: 'view' });
 */
export async function exportSvg(service: ComboService, options: ExportOptions = {}): Promise<SvgExport> {
  const view = viewOf(service) ?? nothingToExport();
  const { camera, sizes, surface } = view;
  const first = await currentScene(view);
  const inView = options.area === 'view';
  const wanted = inView ? first.drawing.query(camera.area).items : first.fold.items();
  const hasTemplate = (id: string): boolean => !!templateFor(view.options.templates, first.item(id));
  const templated = options.templates === false ? [] : wanted.filter(hasTemplate);
  const ids = templated.length > MAX_TEMPLATES ? [] : templated;

  // Templates that were never on screen have only a guessed size until now.
  visitTemplates(view, ids, (items) => measureViews(items, surface, sizes, first.state));
  const scene = await currentScene(view);
  const snapshots = new Snapshots(surface);
  const markup = new Map<string, string>();
  visitTemplates(view, ids, (items) => {
    for (const item of items) markup.set(item.id, snapshots.markupOf(item.host!.element));
  });

  const showsTemplates = options.templates !== false && ids.length === templated.length;
  const area = inView ? camera.area : scene.drawing.bounds;
  const edgeMarkup = copyEdges(view, showsTemplates ? scene.drawing.query(area).edges : [], snapshots);
  const defs = showsTemplates && surface.querySelector('.dag-defs');

  const svg = writeSvg({
    drawing: scene.drawing,
    area: inView ? camera.area : undefined,
    margin: MARGIN,
    displayOf: (id) => scene.item(id),
    edgeDisplayOf: (id) => scene.edge(id),
    contentOf: (id) => markup.get(id),
    drawsBox: (id) => !!templateFor(view.options.templates, scene.item(id))?.measure,
    edgeContentOf: (id) => edgeMarkup.get(id),
    defs: defs ? snapshots.markupOf(defs) : undefined,
    headerOf: (id) => sizes.headerOf(scene.item(id)),
    colors: readColors(surface),
    ...markOptions(inView ? camera.viewport.zoom : 1, sizes.measure),
    background: options.background,
    title: surface.ariaLabel ?? undefined,
  });
  const sized = / width="([^"]*)" height="([^"]*)"/;
  const [, graphWidth, graphHeight] = sized.exec(svg)!.map(Number);
  const { width, height } = inView ? camera.size : { width: graphWidth, height: graphHeight };
  const templates = markup.size + edgeMarkup.size > 0;
  return { svg: svg.replace(sized, ` width="${width}" height="${height}"`), width, height, templates };
}

function nothingToExport(): never {
  throw new DagError(
    'export-failed',
    'No <dag-group> shows this service yet. To draw with no component, use renderSvg.',
  );
}

/** The scene, once it has caught up with the state. */
async function currentScene({ loop, renderer }: GraphView): Promise<Scene> {
  loop.flush();
  while (loop.working) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  return renderer.scene ?? nothingToExport();
}

/** Visits the views of items with templates, bringing each culled one into the page for a moment. */
function visitTemplates(graphView: GraphView, ids: readonly string[], visit: (views: ItemView[]) => void): void {
  const { renderer, options, surface, environment } = graphView;
  const scene = renderer.scene!;
  const spare = surface.appendChild(createSvg('svg'));
  const made: ItemView[] = [];
  try {
    const views = ids
      .filter((id) => scene.fold.isVisible(id))
      .map((id) => {
        const shown = renderer.near.items.get(id);
        if (shown?.host && !shown.leaving && !renderer.near.moving) return shown;
        const view = new ItemView(id, environment);
        made.push(view);
        view.update(scene, templateFor(options.templates, scene.item(id)), 1);
        view.to = poseOf(scene.drawing.box(id)!);
        view.from = view.to;
        view.draw(1);
        spare.append(view.element);
        return view;
      });
    visit(views.filter((view) => view.host));
  } finally {
    for (const view of made) view.destroy();
    spare.remove();
  }
}

/** The markup of those edges that a `#linkTemplate` draws, by their ids. Each is brought into the page for a moment. */
function copyEdges(graphView: GraphView, ids: readonly string[], snapshots: Snapshots): Map<string, string> {
  const { renderer, options, surface, environment } = graphView;
  const scene = renderer.scene!;
  const markup = new Map<string, string>();
  const templated = ids.filter((id) => templateFor(options.templates, scene.edge(id))?.measure);
  const spare = surface.appendChild(createSvg('svg'));
  try {
    for (const id of templated.length > MAX_TEMPLATES ? [] : templated) {
      const view = new EdgeView(id, environment, () => undefined);
      view.update(scene, templateFor(options.templates, scene.edge(id)), 1);
      view.to = EDGE_MOTION.rest(scene.drawing, id);
      view.from = view.to;
      view.draw(1);
      spare.append(view.element);
      if (view.host) markup.set(id, snapshots.markupOf(view.host.element));
      view.destroy();
    }
  } finally {
    spare.remove();
  }
  return markup;
}
