import { Component } from '@angular/core';
import { provideAlerts } from 'ngrx-alerts';
import { ProgressBar, withProgress } from 'ngrx-alerts/progress';

export const providers = [provideAlerts(withProgress({ router: true, http: true }))];

@Component({ selector: 'app-root', imports: [ProgressBar], template: '<app-progress-bar />' })
export class App {}
