import type { Routes } from '@angular/router';
import { EXAMPLES } from './examples';
import { GalleryPage } from './gallery-page';

export const GALLERY_ROUTES: Routes = [
  {
    path: '',
    component: GalleryPage,
    children: [
      ...EXAMPLES.map(({ folder, name, component }) => ({ path: folder, title: `${name} · ngx-dag-group`, component })),
      { path: '**', redirectTo: EXAMPLES[0].folder },
    ],
  },
];
