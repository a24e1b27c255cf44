import type { HttpClient } from '@angular/common/http';
import type { AlertService } from 'ngrx-alerts';

export const upload = (http: HttpClient, alerts: AlertService, file: File) =>
  alerts
    .track(http.post('/api/files', file, { observe: 'events', reportProgress: true }), {
      loading: `Uploading ${file.name}`,
      success: `Uploaded ${file.name}`,
      cancel: true,
    })
    // `track` has shown any failure, and Cancel gives an abort.
    .subscribe({ error: () => undefined });
