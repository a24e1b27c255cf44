import { HttpClient, provideHttpClient, withInterceptors } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { provideStore, ScannedActionsSubject } from '@ngrx/store';
import { alertContext, alertsInterceptor, provideAlerts, withHttpErrors } from 'ngrx-alerts';
import { finishProgress, startProgress, withProgress } from 'ngrx-alerts/progress';
import { control, until } from '../../spec-support/screen';
import { respond } from '../failures/start-http-app.spec';

for (const first of ['provideAlerts', 'provideHttpClient']) {
  describe(`the progress bar, with ${first} listed first`, () => {
    it('ignores a request in the background, and one while it waits for Retry', async () => {
      const providers = [
        provideAlerts(withHttpErrors(), withProgress({ http: true })),
        provideHttpClient(withInterceptors([alertsInterceptor])),
      ];
      if (first === 'provideHttpClient') providers.reverse();
      TestBed.configureTestingModule({
        providers: [provideStore(), providers, provideHttpClientTesting()],
      });
      const [http, server] = [TestBed.inject(HttpClient), TestBed.inject(HttpTestingController)];
      let running = 0;
      TestBed.inject(ScannedActionsSubject).subscribe(({ type }) => {
        running += Number(type === startProgress.type) - Number(type === finishProgress.type);
      });

      http.get('/poll', { context: alertContext({ background: true }) }).subscribe();
      http.put('/a', {}, { context: alertContext({ retry: true }) }).subscribe();
      expect(running).toBe(1);
      respond(server.expectOne('/a'), 503);
      expect(running).toBe(0);
      await until(() => (TestBed.tick(), document.querySelector('.alerts-actions')));
      control('Retry').click();
      expect(running).toBe(1);
      respond(server.expectOne('/a'), 200);
      expect(running).toBe(0);
    });
  });
}
