import type { AlertType } from '../../state/alert.model';

const CIRCLE = 'M10 2a8 8 0 100 16 8 8 0 000-16';

/** Each type has its own shape, so that colour is never the only sign. */
export const ICON_PATHS: Record<AlertType, string> = {
  success: CIRCLE + 'M6.8 10.2l2.2 2.3 4.2-4.8',
  info: CIRCLE + 'M10 9.5v4M10 6.5v.1',
  warning: 'M10 2.8L2 17h16zM10 8v3.5M10 14.2v.1',
  danger: 'M6.7 2L2 6.7v6.6L6.7 18h6.6l4.7-4.7V6.7L13.3 2zM10 6v4.5M10 13.6v.1',
};
