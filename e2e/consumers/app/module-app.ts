import { Component, inject, NgModule, provideZoneChangeDetection } from '@angular/core';
import { BrowserModule } from '@angular/platform-browser';
import { ComboService, DagGroupModule } from 'ngx-dag-group';
import { PIPELINE } from './pipeline';

@Component({
  selector: 'app-root',
  // eslint-disable-next-line @angular-eslint/prefer-standalone -- the NgModule style is what this application tests
  standalone: false,
  providers: [ComboService],
  templateUrl: './page.html',
})
export class App {
  protected readonly pipeline = PIPELINE;
  protected readonly service = inject(ComboService);
  // A plain field reaches the page only if the service emits inside the zone.
  private collapsedIds = '';

  constructor() {
    this.service.collapsed$.subscribe((ids) => (this.collapsedIds = [...ids].join()));
  }

  protected collapsed(): string {
    return this.collapsedIds;
  }
}

@NgModule({
  declarations: [App],
  imports: [BrowserModule, DagGroupModule],
  providers: [provideZoneChangeDetection()],
  bootstrap: [App],
})
export class AppModule {}
