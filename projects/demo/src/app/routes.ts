import type { Routes } from '@angular/router';
import { ViewerPage } from './viewer/viewer-page';

export const routes: Routes = [
  { path: '', title: 'ngx-dag-group', component: ViewerPage },
  { path: '**', redirectTo: '' },
];
