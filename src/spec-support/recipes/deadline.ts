import { createAction, props } from '@ngrx/store';
import { alertOn } from 'ngrx-alerts';

const endsSoon = createAction('[Session] Ends Soon', props<{ endsAt: number }>());
const stayClicked = createAction('[Session] Stay Clicked');

export const warnOfEnd = alertOn(endsSoon, 'warning', ({ endsAt }) => ({
  id: 'session',
  text: 'Your session is about to end.',
  deadline: endsAt,
  keepAfterRouteChange: 'always',
  actions: [{ label: 'Stay signed in', dispatch: stayClicked() }],
}));
