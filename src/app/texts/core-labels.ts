export const CORE_LABELS = {
  /** The type in words: names the icon, starts an announcement, and stands in for no content. */
  success: 'Success',
  info: 'Information',
  warning: 'Warning',
  danger: 'Error',
  /** Names the close button. */
  close: 'Close',
  /** Counts repeats. Takes `{count}`. */
  repeats: '×{count}',
};

/** What a failed navigation says. */
export const ROUTING_LABELS = {
  /** No route matches the URL. */
  pageNotFound: 'Page not found. The link may be wrong or out of date.',
  /** The page's lazy chunk did not load. */
  pageNotLoaded:
    'The page could not be loaded. You may be offline, or the app may have been updated.',
  /** The button that loads that page afresh. */
  pageReload: 'Reload',
  /** A guard, a resolver or the page itself threw. */
  pageFailed: 'The page could not be opened.',
};

export const TRACK_LABELS = {
  /** The button that stops the work of `AlertService.track`. */
  cancel: 'Cancel',
};
