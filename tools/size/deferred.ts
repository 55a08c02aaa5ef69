import { Component } from '@angular/core';
import { DagGroupComponent } from 'ngx-dag-group';
import { start } from './host';

@Component({
  selector: 'app-dag-group',
  imports: [DagGroupComponent],
  template: `@defer {
    <dag-group [data]="{ nodes: [{ id: 'a' }] }" />
  }`,
})
class DeferredPage {}

void start(DeferredPage);
