import { Component } from '@angular/core';
import { provideAlerts } from 'ngrx-alerts';
import { httpInboxSource, InboxButton, withInbox } from 'ngrx-alerts/inbox';

const source = httpInboxSource({ url: '/api/notifications', paging: 'cursor' });
export const providers = [provideAlerts(withInbox({ source }))];

@Component({ imports: [InboxButton], template: '<app-inbox-button />' })
export class TopBar {}
