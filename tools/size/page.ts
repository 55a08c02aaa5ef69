import { Component } from '@angular/core';
import { DagGroupComponent } from 'ngx-dag-group';

@Component({
  selector: 'app-dag-group',
  imports: [DagGroupComponent],
  template: `<dag-group [data]="{ nodes: [{ id: 'a' }] }" />`,
})
export class DagGroupPage {}
