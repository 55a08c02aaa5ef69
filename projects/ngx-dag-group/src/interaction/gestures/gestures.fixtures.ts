import { graphOf } from '@support/notation';
import { record } from '@support/streams';
import type { GraphInput } from 'ngx-dag-group/core';
import { centerOf, DEFAULT_SETTINGS } from 'ngx-dag-group/internal';
import { ENGLISH } from '../../components/text';
import { LayoutRunner } from '../../layout/layout-runner';
import type { Scene } from '../../layout/scene';
import { SceneBuilder, type Preview } from '../../layout/scene-builder';
import { Sizes } from '../../layout/sizes';
import { ComboService } from '../../state/combo.service';
import { currentOf } from '../current';
import { Narrator } from '../narrator';
import type { InteractionOptions } from '../options';
import { Permissions } from '../permissions';
import { UserCommands } from '../user-commands';
import { DropFeedback } from './drop-feedback';
import { ItemMover } from './item-mover';

const DEFAULTS: InteractionOptions = {
  settings: DEFAULT_SETTINGS,
  wheel: 'zoom',
  toggleOn: 'dblclick',
  selectable: true,
  draggable: true,
  dragComboBy: 'header',
  dragGhost: false,
  dropEffect: 'move',
  editable: false,
  allowCycles: true,
};

/** A render loop that lays out for real, and draws nothing. */
function loopWithNoPage({ engine }: ComboService) {
  const sizes = new Sizes(engine, (text) => 7 * text.length);
  sizes.configure({ templates: { node: new Map(), combo: new Map(), edge: new Map() } });
  const runner = new LayoutRunner(engine, sizes, () => undefined);
  const scenes = new SceneBuilder(engine);
  let preview: Preview | undefined;
  const loop = {
    scene: undefined as Scene | undefined,
    culled: false,
    keepInPlace: jasmine.createSpy('keepInPlace'),
    layoutNow: () => runner.current(DEFAULT_SETTINGS, { blocking: true }),
    flush() {
      loop.scene = scenes.build(loop.layoutNow()!, preview, loop.scene);
    },
    showPreview(next: Preview | undefined) {
      preview = next;
      if (next) loop.flush();
    },
  };
  engine.store.committed.subscribe(() => loop.flush());
  return loop;
}

/** All that the gestures need, around a real service with the graph of `notation`, and with no page. */
export function gestureRig(notation: string | GraphInput, options: Partial<InteractionOptions> = {}) {
  const service = new ComboService();
  const loop = loopWithNoPage(service);
  service.setData(typeof notation === 'string' ? graphOf(notation) : notation);
  const spoken: string[] = [];
  const current = currentOf(service.engine, loop, () => ({ ...DEFAULTS, ...options }));
  const permissions = new Permissions(service, current);
  const commands = new UserCommands(service, current, permissions, (work) => work());
  const needs = {
    current,
    permissions,
    commands,
    loop,
    mover: new ItemMover(service, current, loop),
    feedback: new DropFeedback(current, commands, () => undefined),
    narrator: new Narrator(
      current,
      ENGLISH,
      ({ id }) => id,
      (message) => spoken.push(message),
    ),
    overlay: jasmine.createSpyObj('overlay', ['showBoxes', 'showLine', 'clear']),
    focus: jasmine.createSpyObj('focus', ['moveTo', 'follow']),
    camera: { viewport: { x: 0, y: 0, zoom: 1 }, area: { x: 0, y: 0, width: 800, height: 600 } },
  };
  const box = (id: string) => loop.scene!.drawing.box(id)!;
  return {
    service,
    needs,
    spoken,
    drags: record(service.drag$),
    problems: record(service.problems$),
    box,
    middle: (id: string) => centerOf(box(id)),
    hitOn: (id: string) => ({ display: loop.scene!.item(id), item: id }),
  };
}
