export interface Contender {
  /** Its file in `apps/`. */
  app: string;
  name: string;
  styles?: string[];
  /** Selects a drawn alert. The two apps with no library have none. */
  alert?: string;
}

const TOASTR_LOOK = { styles: ['bench/node_modules/ngx-toastr/toastr.css'], alert: '.ngx-toastr' };

export const NOTHING: Contender = { app: 'nothing', name: 'No library' };
export const NGRX: Contender = { app: 'ngrx', name: 'NgRx alone' };
export const OURS: Contender = { app: 'ours', name: 'ngrx-alerts', alert: 'app-alert' };
export const OURS_COLLAPSED: Contender = {
  app: 'ours-collapsed',
  name: 'ngrx-alerts, collapsed',
  alert: 'app-alert',
};
export const TOASTR: Contender = { app: 'toastr', name: 'ngx-toastr', ...TOASTR_LOOK };
export const TOASTR_5: Contender = {
  app: 'toastr-5',
  name: 'ngx-toastr, maxOpened: 5',
  ...TOASTR_LOOK,
};

export const OURS_IN_FULL: Contender = {
  app: 'ours-in-full',
  name: 'The same with AlertService, alertOn and alertWhile',
};
export const NG_ADD: Contender = { app: 'ours-ng-add', name: 'All that ng add writes' };
export const ROUTED: Contender = { app: 'routed', name: 'Router and HttpClient' };
export const ROUTED_NGRX: Contender = { app: 'routed-ngrx', name: 'Router, HttpClient and NgRx' };
export const ROUTED_TOASTR: Contender = {
  app: 'routed-toastr',
  name: 'ngx-toastr',
  ...TOASTR_LOOK,
};

export const PEERS: Contender[] = [
  TOASTR,
  TOASTR_5,
  {
    app: 'hot-toast',
    name: 'hot-toast',
    styles: ['bench/node_modules/@ngxpert/hot-toast/src/styles/styles.css'],
    alert: '.hot-toast-message',
  },
  { app: 'sonner', name: 'ngx-sonner', alert: '[data-sonner-toast]' },
  {
    app: 'snack-bar',
    name: 'Material snack bar',
    styles: ['node_modules/@angular/material/prebuilt-themes/azure-blue.css'],
    alert: 'mat-snack-bar-container',
  },
];
