import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

const PATHS = {
  open: 'M2 4.5A1.5 1.5 0 0 1 3.5 3H6l1.5 2h5A1.5 1.5 0 0 1 14 6.5v5a1.5 1.5 0 0 1-1.5 1.5h-9A1.5 1.5 0 0 1 2 11.5z',
  search: 'M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0M10.5 10.5 14 14',
  upstream: 'M14.5 8a2 2 0 1 1-4 0 2 2 0 0 1 4 0M10.5 8H2M5 5 2 8l3 3',
  downstream: 'M5.5 8a2 2 0 1 1-4 0 2 2 0 0 1 4 0H14M11 5l3 3-3 3',
  lineage: 'M10 8a2 2 0 1 1-4 0 2 2 0 0 1 4 0h5M6 8H1M3.2 5.8 1 8l2.2 2.2M12.8 5.8 15 8l-2.2 2.2',
  filter: 'M2 3h12L9.5 8.5v4l-3 1.5V8.5z',
  show: 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8M9.8 8a1.8 1.8 0 1 1-3.6 0 1.8 1.8 0 0 1 3.6 0',
  hide: 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8M3 14 13 2',
  check: 'M3 8.5 6.5 12 13 4.5',
  paths: 'M5.5 12a2 2 0 1 1-4 0 2 2 0 0 1 4 0C9.5 12 6.5 4 10.5 4a2 2 0 1 1 4 0 2 2 0 0 1-4 0',
  drill: 'M8 2.5h4A1.5 1.5 0 0 1 13.5 4v8a1.5 1.5 0 0 1-1.5 1.5H4A1.5 1.5 0 0 1 2.5 12V8M2.5 2.5 9 9M9 5.5V9H5.5',
  collapse: 'M5 2.5l3 3 3-3M5 13.5l3-3 3 3M3 8h10',
  expand: 'M5 5l3-3 3 3M5 11l3 3 3-3M3 8h10',
  pin: 'M8 14s4.5-4 4.5-7.5a4.5 4.5 0 0 0-9 0C3.5 10 8 14 8 14M9.2 6.5a1.2 1.2 0 1 1-2.4 0 1.2 1.2 0 0 1 2.4 0',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  download: 'M8 2.5V10M5 7l3 3 3-3M3 13.5h10',
  close: 'M4 4l8 8M12 4l-8 8',
  moon: 'M13.5 9.5A5.7 5.7 0 1 1 6.5 2.5a5.3 5.3 0 0 0 7 7',
  sun: 'M10.7 8a2.7 2.7 0 1 1-5.4 0 2.7 2.7 0 0 1 5.4 0M8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1M3.4 3.4l.7.7M11.9 11.9l.7.7M3.4 12.6l.7-.7M11.9 4.1l.7-.7',
  code: 'M5 4.5 1.5 8 5 11.5M11 4.5 14.5 8 11 11.5M9 3 7 13',
  rename: 'M2.5 13.5l.7-3 7.8-7.8 2.3 2.3-7.8 7.8zM9.5 4.2l2.3 2.3',
  add: 'M8 3v10M3 8h10',
  remove: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
  group: 'M4 2h8a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2H4a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2M5 6h3M8 10h3',
  ungroup:
    'M2 5V4a2 2 0 0 1 2-2h1M11 2h1a2 2 0 0 1 2 2v1M14 11v1a2 2 0 0 1-2 2h-1M5 14H4a2 2 0 0 1-2-2v-1M5 6h3M8 10h3',
  pickUp: 'M8 10V2.5M5 5.5l3-3 3 3M2.5 10v3.5h11V10',
  file: 'M4.5 2H9l3.5 3.5V13a1 1 0 0 1-1 1h-7a1 1 0 0 1-1-1V3a1 1 0 0 1 1-1M9 2v3.5h3.5',
  copy: 'M6.5 5.5h6a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1h-6a1 1 0 0 1-1-1v-6a1 1 0 0 1 1-1M2.5 10V3.5a1 1 0 0 1 1-1H10',
  duplicate:
    'M6.5 5.5h6a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1h-6a1 1 0 0 1-1-1v-6a1 1 0 0 1 1-1M2.5 10V3.5a1 1 0 0 1 1-1H10M9.5 7.7v3.6M7.7 9.5h3.6',
  cut: 'M6 12a1.8 1.8 0 1 1-3.6 0A1.8 1.8 0 0 1 6 12M13.6 12a1.8 1.8 0 1 1-3.6 0 1.8 1.8 0 0 1 3.6 0M5.3 10.6 11.5 2M10.7 10.6 4.5 2',
  paste: 'M5.5 3.5H4a1 1 0 0 0-1 1V13a1 1 0 0 0 1 1h8a1 1 0 0 0 1-1V4.5a1 1 0 0 0-1-1h-1.5M5.5 2h5v3h-5z',
  arrange: 'M1.5 6h4v4h-4zM10.5 2h4v4h-4zM10.5 10h4v4h-4zM5.5 8H8M10.5 4H8v8h2.5',
  grid: 'M5.5 2v12M10.5 2v12M2 5.5h12M2 10.5h12',
  bolt: 'M9 1.5 3 9h4.5L7 14.5 13 7H8.5z',
  clock: 'M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0M8 4.5V8l2.3 1.5',
  globe: 'M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0H2M8 2c-3.3 3.3-3.3 8.7 0 12 3.3-3.3 3.3-8.7 0-12',
  mail: 'M3 3.5h10a1 1 0 0 1 1 1v7a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1v-7a1 1 0 0 1 1-1M2.5 4.5 8 9l5.5-4.5',
  branch: 'M1.5 8H6l3-4h5M6 8l3 4h5M12.3 2.3 14 4l-1.7 1.7M12.3 10.3 14 12l-1.7 1.7',
  merge: 'M2 4h3l3 4h6M2 12h3l3-4M11.7 5.7 14 8l-2.3 2.3',
  robot:
    'M4 5h8a1.5 1.5 0 0 1 1.5 1.5V12a1.5 1.5 0 0 1-1.5 1.5H4A1.5 1.5 0 0 1 2.5 12V6.5A1.5 1.5 0 0 1 4 5M8 5V2.5H6.5M6 8.5V10M10 8.5V10',
  spark: 'M8 1.5C8.5 5.5 10.5 7.5 14.5 8 10.5 8.5 8.5 10.5 8 14.5 7.5 10.5 5.5 8.5 1.5 8 5.5 7.5 7.5 5.5 8 1.5',
  note: 'M2.5 2.5h11v7l-4 4h-7zM13.5 9.5h-4v4',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  left: 'M13 8H3M7 4 3 8l4 4',
  right: 'M3 8h10M9 4l4 4-4 4',
};

/** The name of one of the demo's icons. */
export type IconName = keyof typeof PATHS;

/** A line icon in the colour of the text around it. */
@Component({
  selector: 'app-icon',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<svg viewBox="0 0 16 16" aria-hidden="true"><path [attr.d]="path()" /></svg>',
  styles: `
    svg {
      display: block;
      width: 16px;
      fill: none;
      stroke: currentColor;
      stroke-width: 1.4;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
  `,
})
export class Icon {
  readonly name = input.required<IconName>();
  protected readonly path = computed(() => PATHS[this.name()]);
}
