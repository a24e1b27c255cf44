import { ApplicationRef } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { App, providers } from './app';

void bootstrapApplication(App, { providers })
  .then(({ injector }) => injector.get(ApplicationRef).whenStable())
  // By now Angular has dropped the server's nodes that the client did not claim.
  .then(() => document.body.setAttribute('data-hydrated', ''));
