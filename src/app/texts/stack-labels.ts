/** What stacks, banners and piles say around their alerts. */
export const STACK_LABELS = {
  /** Names the region that holds the toasts. */
  toasts: 'Notifications',
  /** Reveals the alerts past a stack's limit. Takes `{count}`. */
  more: '+{count} more',
  /** Hides them again. */
  fewer: 'Show fewer',
  /** Removes them. */
  clearRest: 'Clear the rest',
  /** Ends the announcement of a burst. Takes `{count}`. */
  moreAnnounced: 'And {count} more',
  /** Marks a message that was cut. */
  shortened: 'This message was shortened.',
  /** Names an alert's progress bar. */
  progress: 'Progress',
  /** Counts down to an alert's `deadline`. Takes `{time}`, such as "4:59". */
  timeLeft: '{time} left',
  /** The banner's place. Takes `{index}` and `{count}`. */
  page: '{index} / {count}',
  /** Names the banner's back button. */
  previous: 'Previous alert',
  /** Names the banner's forward button. */
  next: 'Next alert',
  /** Counts the toasts of a closed pile, which has at least two. Takes `{count}`. */
  pile: '{count} notifications',
};
