import { AlertOutlet } from 'ngrx-alerts';
import { attach } from './attach';
import { connectHttp } from './http-driver';
import { NG_ADD_PROVIDERS } from './ng-add-providers';
import { start } from './start';

start(NG_ADD_PROVIDERS, () => {
  attach(AlertOutlet);
  return connectHttp();
});
