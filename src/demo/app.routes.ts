import type { Routes } from '@angular/router';
import { Playground } from './playground/playground';
import { PLAYGROUND_ROUTES } from './playground/pages/playground.routes';
import { UserPage } from './playground/pages/user-page';

export const routes: Routes = [
  { path: '', component: Playground, title: 'Playground' },
  { path: 'user', component: UserPage, title: 'Profile' },
  ...PLAYGROUND_ROUTES,
];
