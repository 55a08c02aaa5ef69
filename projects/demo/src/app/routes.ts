import type { Routes } from '@angular/router';
import { ViewerPage } from './viewer/viewer-page';

export const routes: Routes = [
  { path: '', pathMatch: 'full', title: 'ngx-dag-group', component: ViewerPage },
  { path: 'examples', loadChildren: () => import('./gallery/gallery-routes').then((file) => file.GALLERY_ROUTES) },
  {
    path: 'editor',
    title: 'Editor · ngx-dag-group',
    loadComponent: () => import('./editor/editor-page').then((file) => file.EditorPage),
  },
  {
    path: 'streams',
    title: 'Streams · ngx-dag-group',
    loadComponent: () => import('./streams/streams-page').then((file) => file.StreamsPage),
  },
  {
    path: 'styles',
    title: 'Styles · ngx-dag-group',
    loadComponent: () => import('./styles/styles-page').then((file) => file.StylesPage),
  },
  {
    path: 'scale',
    title: 'Scale · ngx-dag-group',
    loadComponent: () => import('./scale/scale-page').then((file) => file.ScalePage),
  },
  {
    path: 'lazy',
    title: 'Lazy combos · ngx-dag-group',
    loadComponent: () => import('./lazy/lazy-page').then((file) => file.LazyPage),
  },
  { path: '**', redirectTo: '' },
];
