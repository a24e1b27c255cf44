import { provideAlerts, withCollapsedToasts } from 'ngrx-alerts';

export const alerts = provideAlerts(withCollapsedToasts({ visible: 3 }));
