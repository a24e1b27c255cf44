import { provideRouter } from '@angular/router';
import { provideStore } from '@ngrx/store';
import { provideAlerts, withAlertRouting } from 'ngrx-alerts';

export const providers = [provideStore(), provideRouter([]), provideAlerts(withAlertRouting())];
