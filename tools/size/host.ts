import { Component, type Type } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { GraphComponent, LayoutService } from '@swimlane/ngx-graph';

@Component({
  selector: 'app-ngx-graph',
  imports: [GraphComponent],
  providers: [LayoutService],
  template: `<ngx-graph [nodes]="[{ id: 'a' }, { id: 'b' }]" [links]="[{ source: 'a', target: 'b' }]" />`,
})
class NgxGraphPage {}

/** Starts an application that uses ngx-graph, with further root components beside it. */
export async function start(...others: Type<unknown>[]): Promise<void> {
  const application = await createApplication();
  for (const component of [NgxGraphPage, ...others]) application.bootstrap(component);
}
