import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Router } from '@angular/router';
import { AlertService } from 'ngrx-alerts';
import { say, type TextKey } from '../../language/translate';
import type { Example } from '../example';
import { ExampleGroup } from '../example-group';

function navigation(label: TextKey, url: string, setUp: string, before?: () => void): Example {
  return {
    label,
    code: `${setUp}\nrouter.navigateByUrl('${url}');`,
    run: () => {
      before?.();
      return inject(Router).navigateByUrl(url);
    },
  };
}

const EXAMPLES: Example[] = [
  navigation(
    'Go to another page',
    '/playground/next',
    '// Clears the alerts that are not counting down.',
  ),
  navigation('Change the query', '/?page=2', '// Clears nothing.'),
  navigation(
    'Keep for one page',
    '/playground/next',
    "// It stays on the next page, and leaves with that one.\nalerts.success('Registered', { keepAfterRouteChange: true, duration: 0 });",
    () =>
      inject(AlertService).success(say('Registered'), { keepAfterRouteChange: true, duration: 0 }),
  ),
  navigation(
    'Guard that redirects',
    '/playground/private',
    "// Its guard calls alerts.warn('Sign in first').",
  ),
  navigation(
    'Route with an alert',
    '/playground/beta',
    "// data: { alert: { text: 'Reports are in beta.' } }",
  ),
  navigation('Unknown URL', '/playground/nowhere', '// No route matches.'),
  navigation('Missing lazy chunk', '/playground/stale', '// Its import() fails.'),
];

@Component({
  selector: 'demo-routing-section',
  imports: [ExampleGroup],
  template: `
    <demo-example-group
      heading="Routing"
      summary="Alerts leave with their page, and a navigation that fails says why."
      [examples]="examples"
    ></demo-example-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RoutingSection {
  protected readonly examples = EXAMPLES;
}
