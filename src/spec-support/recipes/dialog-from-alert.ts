import { Component } from '@angular/core';
import { addAlert, provideAlerts } from 'ngrx-alerts';
import { withDialogs } from 'ngrx-alerts/dialog';

@Component({ template: '<p>Add the certificate to your trust store.</p>' })
class CertGuidance {}

export const providers = [provideAlerts(withDialogs({ 'cert-guidance': CertGuidance }))];

export const storageDown = addAlert({
  alert: {
    message: `Storage is not reachable.
      <button data-action="dialog" data-file="cert-guidance"
        data-title="CERT_GUIDANCE.TITLE" data-size="xl">View Instructions</button>`,
  },
});
