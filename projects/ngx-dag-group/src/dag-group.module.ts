import { NgModule } from '@angular/core';
import { DagControlsComponent } from './components/controls.component';
import { DagGroupComponent } from './components/dag-group.component';
import { DagMinimapComponent } from './components/minimap.component';
import { DagPortEditingDirective } from './components/port-editing.directive';
import { DagPortDirective } from './components/port.directive';
import { DagComboDirective, DagEdgeDirective, DagNodeDirective } from './components/templates';
import { DagClipboardDirective } from './tools/clipboard/clipboard.directive';
import { DagEdgeContentDirective } from './tools/floating/edge-content.directive';
import { DagToolbarComponent } from './tools/floating/toolbar.component';
import { DagMultiSelectComponent } from './tools/multi-select.component';
import { DagPaletteItemDirective } from './tools/palette/palette-item.directive';
import { DagResizeDirective } from './tools/resize/resize.directive';
import { DagGridDirective } from './tools/snapping/grid.directive';
import { DagSnapDirective } from './tools/snapping/snap.directive';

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
  DagPaletteItemDirective,
  DagClipboardDirective,
  DagSnapDirective,
  DagGridDirective,
  DagEdgeContentDirective,
  DagToolbarComponent,
  DagMultiSelectComponent,
];

/** The graph with its templates, ports, controls and minimap. `DagNgxGraphTemplates` is imported by itself. */
@NgModule({ imports: PARTS, exports: PARTS })
export class DagGroupModule {}
