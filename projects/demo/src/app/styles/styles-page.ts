import { ChangeDetectionStrategy, Component } from '@angular/core';
import { COMBO_SHAPES, COMBO_TITLES, MARKERS } from './combo-specimens';
import { CURVE_STYLES, LINE_STYLES } from './edge-specimens';
import { ANIMATIONS, DETAIL, STATES } from './live-specimens';
import { ANCHORS, BADGES, DECORATIONS, LABELS, SHAPES } from './node-specimens';
import { SpecimenView } from './specimen-view';

/** Everything that data and mappers can draw. */
@Component({
  selector: 'app-styles-page',
  imports: [SpecimenView],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="intro">
      <h1>Styles</h1>
      <p>
        All of this comes from data and mappers, with no template. Each graph follows the
        <code>color-scheme</code> around it.
      </p>
    </div>
    <div class="specimens">
      @for (specimen of specimens; track specimen) {
        <app-specimen-view [specimen]="specimen" />
      }
    </div>
  `,
  styles: `
    .specimens {
      display: grid;
      grid-template-columns: minmax(0, 1600px);
      justify-content: center;
      gap: 32px;
      padding: 24px 20px 48px;
    }
  `,
})
export class StylesPage {
  protected readonly specimens = [
    SHAPES,
    LABELS,
    DECORATIONS,
    BADGES,
    ANCHORS,
    COMBO_SHAPES,
    MARKERS,
    COMBO_TITLES,
    CURVE_STYLES,
    LINE_STYLES,
    STATES,
    DETAIL,
    ANIMATIONS,
  ];
}
