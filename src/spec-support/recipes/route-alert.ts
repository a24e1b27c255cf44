import type { Routes } from '@angular/router';
import type { Alert } from 'ngrx-alerts';

const alert: Alert = { text: 'Reports are in beta.', alertType: 'info' };

export const routes: Routes = [{ path: 'reports', data: { alert }, children: [] }];
