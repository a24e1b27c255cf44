import { noop, type Rule } from '@angular-devkit/schematics';
import { addRootProvider } from '@schematics/angular/utility';
import ts from 'typescript';
import { rootIsEditable } from './add-providers';
import type { App } from './app';
import { byHand, INTERCEPTOR_STEP } from './by-hand';
import { edit, prepend } from './edits';
import { callsIn, isInRoute } from './syntax';

const HTTP = '@angular/common/http';

/** It edits at positions that were read at the start, so it must run before the other steps. */
export function addInterceptor(app: App): Rule {
  if (app.names('alertsInterceptor') || app.names('AlertsInterceptor')) return noop();
  const clients = app.calls('provideHttpClient').filter((call) => !isInRoute(call));
  if (clients.length === 1 && app.owns(clients[0].getSourceFile().fileName)) {
    return addToClient(clients[0]);
  }
  return (tree) => {
    if (clients.length || !rootIsEditable(tree, app.mainFile)) {
      return byHand("It is not clear where the app's HttpClient is set up.", [INTERCEPTOR_STEP]);
    }
    const usesModule = app.names('HttpClientModule');
    return addRootProvider(app.name, ({ code, external }) =>
      usesModule
        ? code`{ provide: ${external('HTTP_INTERCEPTORS', HTTP)}, useClass: ${external('AlertsInterceptor', 'ngrx-alerts')}, multi: true }`
        : code`${external('provideHttpClient', HTTP)}(${external('withInterceptors', HTTP)}([${external('alertsInterceptor', 'ngrx-alerts')}]))`,
    );
  };
}

/** It goes first, so that it sees only what is left after the others have retried. */
function addToClient(client: ts.CallExpression): Rule {
  return (tree) => {
    const path = client.getSourceFile().fileName;
    const imports = { alertsInterceptor: 'ngrx-alerts' };
    const [first] = callsIn(client, 'withInterceptors');
    const list = first?.arguments[0];
    const comesFirst =
      first?.parent === client && !callsIn(client, 'withInterceptorsFromDi').length;
    if (comesFirst && list && ts.isArrayLiteralExpression(list)) {
      edit(tree, path, [prepend(list.elements, 'alertsInterceptor')], imports);
    } else {
      const feature = prepend(client.arguments, 'withInterceptors([alertsInterceptor])');
      edit(tree, path, [feature], { withInterceptors: HTTP, ...imports });
    }
  };
}
