import type { TemplateRef } from '@angular/core';
import type { Box, ItemDisplay, NodeModel, Size } from 'ngx-dag-group/core';
import {
  contentBox,
  headerBox,
  isOpen,
  itemMarks,
  replacedList,
  sameList,
  sameValue,
  titleBoxes,
  withHoles,
  type Mark,
} from 'ngx-dag-group/internal';
import type { Scene } from '../../layout/scene';
import { setAttributes } from '../dom';
import { markOptions } from '../mark-options';
import { ariaAttributes } from './aria';
import { ElementView } from './element-view';
import { mixPoses, type Pose } from './morph';

/** A node or combo in the DOM. */
export class ItemView extends ElementView<ItemDisplay, Pose> {
  /** How many combos it is nested in. */
  depth = 0;
  /** Whether its template may have another size than when it was last measured. */
  unmeasured = false;
  /** Where its title is while it is an open combo, from its top left corner. */
  title: readonly Box[] = [];

  private scene!: Scene;
  /** Its size at rest, which is what its template is told, also during an animation. */
  private size: Size = { width: 0, height: 0 };
  /** The sides that its template must fill. The others are measured from the template. */
  private fixed: Partial<Size> = {};
  private members: readonly NodeModel[] = [];

  /** The marks of the last paint, before any holes were cut. */
  private marks: readonly Mark[] = [];
  private holes?: readonly Box[];

  get isOpen(): boolean {
    return isOpen(this.display);
  }

  /** Takes in a new scene. Nothing is painted until `draw`. */
  update(scene: Scene, template: TemplateRef<unknown> | undefined, zoom: number): void {
    const display = scene.item(this.id);
    const { graph } = scene.fold;
    const changed = display !== this.display || this.leaving;
    if (changed || scene.fold !== this.scene.fold) {
      setAttributes(this.element, ariaAttributes(scene, display, this.environment.text));
      this.depth = graph.depthOf(this.id);
    }
    if (template && display.kind === 'combo' && (!this.host || graph !== this.scene.fold.graph)) {
      this.members = replacedList(
        this.members,
        display.children.map((id) => graph.item(id)!),
      );
    }
    const { width, height } = scene.drawing.box(this.id)!;
    this.size = { width, height };
    this.scene = scene;
    const level = this.level;
    const remeasure = changed || template !== this.template;
    this.show(display, template, zoom);
    this.unmeasured ||= remeasure || level !== this.level;
    if (template) this.fixed = this.isOpen ? {} : this.environment.sizes.fixedOf(display, scene.state);
  }

  draw(share: number): void {
    const pose = mixPoses(this.from, this.to, share);
    if (pose !== this.now) this.moveTo(pose);
    this.paint();
    if (this.template && !this.host && !this.leaving) this.environment.sizes.recordFailure(this.display);
  }

  /** Cuts holes in its body, in place of the last ones, for the titles of other combos to show through. */
  cutHoles(holes: readonly Box[] | undefined): void {
    if (sameValue(holes, this.holes)) return;
    this.holes = holes;
    void this.painter.paint(this.display, withHoles(this.marks, holes));
  }

  private moveTo(pose: Pose): void {
    const { x, y, scaleX, scaleY, opacity } = pose;
    const scale = scaleX === 1 && scaleY === 1 ? '' : ` scale(${scaleX} ${scaleY})`;
    this.now = pose;
    setAttributes(this.element, {
      transform: `translate(${x} ${y})${scale}`,
      opacity: opacity < 1 ? opacity : undefined,
    });
  }

  /** Brings its marks and its template up to date, unless only its transform has changed. */
  private paint(): void {
    const { x, y, width, height, scaleX, scaleY } = this.now;
    const { display, level, template, fixed } = this;
    const { sizes } = this.environment;
    // The transform does the scaling, so the marks are made for the unscaled box.
    const box = {
      x,
      y,
      width: Math.round((100 * width) / scaleX) / 100,
      height: Math.round((100 * height) / scaleY) / 100,
    };
    // A template that draws the whole box must follow it through an animation.
    const size = template?.measure ? box : this.size;
    const header = template && this.isOpen ? sizes.headerOf(display) : undefined;
    const custom = display.definition?.shapes && !this.leaving;
    const inputs: unknown[] = [
      display,
      level,
      template,
      box.width,
      box.height,
      size.width,
      size.height,
      header,
      fixed.width,
      fixed.height,
      sizes.measure,
      this.members,
    ];
    if (custom) inputs.push(x, y, this.scene.drawing);
    if (sameList(inputs, this.painted)) return;

    const hostBefore = this.host;
    this.renderTemplate([this.members], [size.width, size.height], () => this.context(size));
    this.unmeasured ||= this.host !== hostBefore;
    const content = custom && this.isOpen ? contentBox(this.scene.drawing, this.id) : undefined;
    const marks = itemMarks(display, box, {
      ...markOptions(this.zoom, sizes.measure),
      templated: !!this.host,
      content,
    });
    this.marks = marks;
    const animation = this.painter.paint(display, withHoles(marks, this.holes));
    if (display !== this.painted[0]) this.animation = animation;
    this.painted = inputs;
    const place = this.isOpen && size !== box ? headerBox(display, box, header) : { ...box, x: 0, y: 0 };
    this.placeTemplate(place);
    if (!this.isOpen) this.title = [];
    else this.title = this.host ? [place] : titleBoxes(display, box, marks, sizes.measure);
  }

  private placeTemplate(box: Box): void {
    if (!this.host) return;
    this.host.place(box, this.fixed);
    // Badges and ports lie over a template, and an open combo's body lies under its header.
    const marks = [...this.body.children].find((child) => child !== this.host!.element)!;
    if (this.isOpen === (this.body.firstChild === marks)) return;
    if (this.isOpen) this.body.prepend(marks);
    else this.body.append(marks);
  }

  /** What its template is told besides the display model. */
  private context({ width, height }: Size): object {
    const { display } = this;
    const size = { width, height };
    if (display.kind === 'node') return size;
    return {
      ...size,
      ...this.environment.commandsFor(this.id),
      members: this.members,
      matches: this.scene.state.search ? (display['matches'] ?? 0) : 0,
      loading: display.states.includes('loading'),
      failed: display.states.includes('load-error'),
    };
  }
}
