import { NgModule } from '@angular/core';
import { DagControlsComponent } from './components/controls.component';
import { DagGroupComponent } from './components/dag-group.component';
import { DagMinimapComponent } from './components/minimap.component';
import { DagComboDirective, DagEdgeDirective, DagNodeDirective } from './components/templates';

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
