import { Component, computed, input, output } from '@angular/core';
import { COLORS, type Job } from './run';

const GLYPHS = {
  queued: '',
  running: 'M10 5.5V10l3 2',
  passed: 'M6 10.5l3 2.5 5-6',
  failed: 'M7 7l6 6M13 7l-6 6',
};

@Component({
  selector: 'app-job-card',
  host: { '[class]': 'job().status', '[style.--tone]': 'tone()' },
  template: `
    <svg viewBox="0 0 20 20" aria-hidden="true">
      <circle cx="10" cy="10" r="9" />
      <path [attr.d]="glyph()" />
    </svg>
    <div>
      <b>{{ job().label }}</b>
      <small>
        {{ job().status }}
        @if (job().status === 'failed') {
          <button (click)="retry.emit()">Retry</button>
        } @else if (job().elapsed; as seconds) {
          · {{ seconds }} s
        }
      </small>
    </div>
    @if (job().status === 'running') {
      <i [style.scale]="job().elapsed / job().duration + ' 1'"></i>
    }
  `,
  styles: `
    :host {
      position: relative;
      display: flex;
      align-items: center;
      gap: 10px;
      width: 156px;
      height: 52px;
      padding: 0 12px;
      overflow: hidden;
      border: 1px solid var(--dag-border);
      border-radius: 8px;
      background: var(--dag-surface);
      line-height: 1.35;
    }
    :host(.running),
    :host(.failed) {
      border-color: var(--tone);
    }
    svg {
      flex: none;
      width: 20px;
      fill: var(--tone);
      stroke: var(--tone);
      stroke-width: 1.8;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
    :host(.queued) svg {
      fill: none;
      stroke-dasharray: 2 3.65;
    }
    path {
      fill: none;
      stroke: var(--dag-surface);
    }
    b {
      font-weight: 600;
    }
    small {
      display: block;
      color: var(--dag-muted);
      font-size: 11.5px;
    }
    button {
      margin: -4px 0;
      padding: 4px;
      border: 0;
      background: none;
      color: var(--dag-accent);
      font: inherit;
      font-weight: 600;
      text-decoration: underline;
      cursor: pointer;
    }
    i {
      position: absolute;
      inset: auto 0 0;
      height: 3px;
      background: var(--tone);
      transform-origin: left;
      transition: scale 1s linear;
    }
  `,
})
export class JobCard {
  readonly job = input.required<Job>();
  readonly retry = output();

  protected readonly tone = computed(() => COLORS[this.job().status]);
  protected readonly glyph = computed(() => GLYPHS[this.job().status]);
}
