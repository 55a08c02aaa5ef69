import { NgModule } from '@angular/core';
import { DagMinimapComponent } from './view/canvas/minimap.component';
import { DagControlsComponent } from './view/controls.component';
import { DagGroupComponent } from './view/dag-group.component';
import { DagComboDirective, DagEdgeDirective, DagNodeDirective } from './view/templates';

const PARTS = [
  DagGroupComponent,
  DagNodeDirective,
  DagComboDirective,
  DagEdgeDirective,
  DagControlsComponent,
  DagMinimapComponent,
];

/** Every component and directive of the library. */
@NgModule({ imports: PARTS, exports: PARTS })
export class DagGroupModule {}
