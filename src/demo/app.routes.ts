import type { Routes } from '@angular/router';
import { Playground } from './playground/playground';

export const routes: Routes = [{ path: '', component: Playground, title: 'Playground' }];
