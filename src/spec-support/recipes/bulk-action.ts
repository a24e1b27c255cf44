import type { HttpClient } from '@angular/common/http';
import { alertContext, type AlertService } from 'ngrx-alerts';
import { catchError, from, ignoreElements, mergeMap, of, toArray } from 'rxjs';

export function archiveAll(http: HttpClient, alerts: AlertService, names: string[]): void {
  const archive = (name: string) =>
    http.post('/api/archive', { name }, { context: alertContext({ silent: true }) }).pipe(
      ignoreElements(),
      catchError(() => of(name)),
    );
  from(names)
    .pipe(mergeMap(archive, 4), toArray())
    .subscribe((failed) =>
      failed.length
        ? alerts.warn(`${failed.length} of ${names.length} were not archived`, { details: failed })
        : alerts.success('All archived'),
    );
}
