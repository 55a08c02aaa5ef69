import { NgModule } from '@angular/core';
import { DagControlsComponent } from './components/controls.component';
import { DagGroupComponent } from './components/dag-group.component';
import { DagMinimapComponent } from './components/minimap.component';
import { DagPortEditingDirective } from './components/port-editing.directive';
import { DagPortDirective } from './components/port.directive';
import { DagComboDirective, DagEdgeDirective, DagNodeDirective } from './components/templates';
import { DagResizeDirective } from './tools/resize/resize.directive';

const PARTS = [
  DagGroupComponent,
  DagNodeDirective,
  DagComboDirective,
  DagEdgeDirective,
  DagPortDirective,
  DagPortEditingDirective,
  DagControlsComponent,
  DagMinimapComponent,
  DagResizeDirective,
];

/** Every component and directive of the library. */
@NgModule({ imports: PARTS, exports: PARTS })
export class DagGroupModule {}
