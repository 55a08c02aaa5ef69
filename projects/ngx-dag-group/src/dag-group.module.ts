import { NgModule } from '@angular/core';
import { DagMinimapComponent } from './view/canvas/minimap.component';
import { DagControlsComponent } from './view/controls.component';
import { DagGroupComponent } from './view/dag-group.component';
import { DagComboDirective, DagEdgeDirective, DagNodeDirective } from './view/templates';

/** Every component and directive of the library. */
@NgModule({
  imports: [
    DagGroupComponent,
    DagNodeDirective,
    DagComboDirective,
    DagEdgeDirective,
    DagControlsComponent,
    DagMinimapComponent,
  ],
  exports: [
    DagGroupComponent,
    DagNodeDirective,
    DagComboDirective,
    DagEdgeDirective,
    DagControlsComponent,
    DagMinimapComponent,
  ],
})
export class DagGroupModule {}
