import { withAlertConfig } from 'ngrx-alerts';

export const tailwindLook = withAlertConfig({
  unstyled: true,
  classes: {
    box: 'rounded-lg border px-4 py-3 text-sm shadow-sm in-data-[appearance=banner]:rounded-none',
    title: 'font-semibold',
    details: 'mt-1 list-disc ps-5',
    action: 'cursor-pointer rounded-md border border-current/30 px-3 py-1 hover:bg-current/10',
    close: '-m-1 cursor-pointer rounded-md p-1 hover:bg-current/10',
    success: 'border-green-500/40 bg-green-50 text-green-900 dark:bg-green-950 dark:text-green-100',
    info: 'border-sky-500/40 bg-sky-50 text-sky-900 dark:bg-sky-950 dark:text-sky-100',
    warning: 'border-amber-500/40 bg-amber-50 text-amber-900 dark:bg-amber-950 dark:text-amber-100',
    danger: 'border-red-500/40 bg-red-50 text-red-900 dark:bg-red-950 dark:text-red-100',
  },
});
