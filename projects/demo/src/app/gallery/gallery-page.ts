import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { IconButton } from '../common/icon-button';
import { EXAMPLES } from './examples';
import { SourceView } from './source-view';

/** One example at a time, with its source beside it. */
@Component({
  selector: 'app-gallery-page',
  imports: [IconButton, RouterLink, RouterLinkActive, RouterOutlet, SourceView],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  template: `
    <div class="bar">
      <nav class="cluster" aria-label="Examples">
        @for (each of examples; track each.folder) {
          <a class="button" routerLinkActive ariaCurrentWhenActive="page" [routerLink]="each.folder">{{ each.name }}</a>
        }
      </nav>
      <button
        appIcon="code"
        class="push beside-only"
        title="Source"
        [attr.aria-pressed]="showSource()"
        (click)="showSource.set(!showSource())"
      >
        Source
      </button>
    </div>
    <div class="split">
      <div class="page">
        <div class="intro">
          <h1>{{ example().name }}</h1>
          <p>{{ example().summary }}</p>
        </div>
        <router-outlet (activate)="show($event)" />
      </div>
      @if (showSource()) {
        <app-source-view class="side" [folder]="example().folder" [files]="example().files" />
      }
    </div>
  `,
  styles: '.split { --side: 38%; }',
})
export class GalleryPage {
  protected readonly examples = EXAMPLES;
  protected readonly example = signal(EXAMPLES[0]);
  protected readonly showSource = signal(true);

  protected show(instance: unknown): void {
    this.example.set(EXAMPLES.find(({ component }) => instance instanceof component)!);
  }
}
