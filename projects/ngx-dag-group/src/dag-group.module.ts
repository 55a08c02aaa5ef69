import { NgModule } from '@angular/core';
import { DagControlsComponent } from './view/controls.component';
import { DagGroupComponent } from './view/dag-group.component';
import { DagComboDirective, DagEdgeDirective, DagNodeDirective } from './view/templates';

/** Every component and directive of the library. */
@NgModule({
  imports: [DagGroupComponent, DagNodeDirective, DagComboDirective, DagEdgeDirective, DagControlsComponent],
  exports: [DagGroupComponent, DagNodeDirective, DagComboDirective, DagEdgeDirective, DagControlsComponent],
})
export class DagGroupModule {}
