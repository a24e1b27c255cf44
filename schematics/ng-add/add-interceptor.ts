import { chain, noop, type Rule } from '@angular-devkit/schematics';
import { addRootProvider } from '@schematics/angular/utility';
import ts from 'typescript';
import { rootIsEditable } from './add-providers';
import type { App } from './app';
import { byHand, INTERCEPTOR_STEP } from './by-hand';
import { edit, type Insertion, prepend } from './edits';
import { callsIn, isInRoute } from './syntax';

const HTTP = '@angular/common/http';

/** It edits at positions that were read at the start, so it must run before the other steps. */
export function addInterceptor(app: App): Rule {
  if (app.names('alertsInterceptor') || app.names('AlertsInterceptor')) return noop();
  const clients = app.calls('provideHttpClient').filter(sendsRequests);
  const atRoot = clients.filter((client) => !isInRoute(client));
  const own = atRoot.filter((client) => app.owns(pathOf(client)));
  const skipped = clients.filter((client) => !own.includes(client));
  return chain([atRoot.length ? addToClients(own) : addClient(app), saySkipped(skipped)]);
}

function saySkipped(clients: ts.CallExpression[]): Rule {
  if (!clients.length) return noop();
  return byHand(
    'An HttpClient of a route or of shared code was not edited, so its failures raise no alert.',
    [...new Set(clients.map(pathOf))].map((path) => `${path}: ${INTERCEPTOR_STEP}`),
  );
}

function addClient(app: App): Rule {
  return (tree) => {
    if (!rootIsEditable(tree, app.mainFile)) {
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

/** Angular runs a function once, however many of an injector's clients list it. */
function addToClients(clients: ts.CallExpression[]): Rule {
  return (tree) => {
    for (const path of new Set(clients.map(pathOf))) {
      const here = clients.filter((client) => pathOf(client) === path);
      edit(tree, path, here.map(insertionIn), {
        ...(!here.every(leadingListOf) && { withInterceptors: HTTP }),
        alertsInterceptor: 'ngrx-alerts',
      });
    }
  };
}

/** It goes first, so that it sees only what is left after the others have retried. */
function insertionIn(client: ts.CallExpression): Insertion {
  const list = leadingListOf(client);
  return list
    ? prepend(list.elements, 'alertsInterceptor')
    : prepend(client.arguments, 'withInterceptors([alertsInterceptor])');
}

/** The list of the interceptors that run first, if it is written out. */
function leadingListOf(client: ts.CallExpression): ts.ArrayLiteralExpression | undefined {
  const [first] = callsIn(client, 'withInterceptors');
  const list = first?.arguments[0];
  const comesFirst = first?.parent === client && !callsIn(client, 'withInterceptorsFromDi').length;
  return comesFirst && list && ts.isArrayLiteralExpression(list) ? list : undefined;
}

/** Not a client that hands its requests on, or one in the specs' set-up. */
function sendsRequests(client: ts.CallExpression): boolean {
  return (
    !callsIn(client, 'withRequestsMadeViaParent').length &&
    !callsIn(client.getSourceFile(), 'provideHttpClientTesting').length
  );
}

function pathOf(node: ts.Node): string {
  return node.getSourceFile().fileName;
}
