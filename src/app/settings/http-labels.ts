/** What a failed request says, when the server has no words for it. */
export const HTTP_LABELS = {
  /** The browser has no connection. */
  httpOffline: 'You are offline. Check your connection and try again.',
  /** The request got no answer: a server that is down, DNS or CORS. */
  httpUnreachable: 'The server could not be reached. Check your connection and try again.',
  /** Replaces those two once the server answers again, if what failed was a write. */
  httpNotSaved: 'The connection is back, but your last change may not have been saved.',
  /** The request timed out, or the status is 408 or 504. */
  httpTimeout: 'The server took too long to answer. Try again.',
  /** Status 401. */
  httpUnauthorized: 'You are not signed in, or your session has expired. Sign in to continue.',
  /** Status 403. */
  httpForbidden: 'You do not have permission to do this.',
  /** Status 404 or 410. */
  httpNotFound: 'What you asked for was not found. It may have been moved or deleted.',
  /** Status 409. */
  httpConflict: 'This conflicts with what is already saved. It may exist, or have been changed.',
  /** Status 413. */
  httpTooLarge: 'What you sent is too large for the server.',
  /** Status 429. */
  httpTooManyRequests: 'There have been too many requests.',
  /** Any other 4xx. */
  httpRejected: 'The server did not accept the request.',
  /** Stands above a list of field errors. */
  httpInvalid: 'Some of what you entered needs to be corrected.',
  /** Follows the name of a field whose message is not fit for users. */
  httpFieldInvalid: 'is not valid',
  /** The same, when that message says that the field is missing. */
  httpFieldRequired: 'is required',
  /** Stands between a field's name and either of those two. */
  httpFieldSeparator: ' ',
  /** Names a field in a list. Takes `{field}` and `{row}`. */
  httpFieldRow: '{field} (row {row})',
  /** Status 502 or 503. */
  httpUnavailable: 'The service is unavailable right now.',
  /** Any other 5xx. */
  httpServerError: 'Something went wrong on the server. Try again later.',
  /** A response that could not be parsed. The request may have worked, so it invites no retry. */
  httpUnreadable: 'The answer from the server could not be read.',
  /** Puts `Retry-After` into words. Takes `{when}`, such as "in 2 minutes", and `{seconds}`. */
  httpRetryAfter: 'Try again {when}.',
  /** Follows the text for 429, 502 and 503 when there is no `Retry-After`. */
  httpRetryLater: 'Try again in a moment.',
  /** Ends a list of problems that was cut. Takes `{count}`. */
  httpMoreProblems: 'and {count} more',
};

/** The labels that take the place of a field's message. */
export const STAND_INS = ['httpFieldInvalid', 'httpFieldRequired'] as const;

/** The buttons of a failed request's alert, and what follows a click on them. */
export const HTTP_BUTTON_LABELS = {
  /** Sends the request again. */
  httpRetry: 'Retry',
  /** Tells a screen reader that it went through. */
  httpRetried: 'It worked this time.',
  /** Copies what a support team needs to find the request. */
  httpCopyDetails: 'Copy details',
  /** Confirms that. */
  httpDetailsCopied: 'The details were copied.',
};

/** Apart from the rest, so that `withUncaughtErrors()` alone bundles no other. */
export const UNCAUGHT_LABELS = {
  /** An error that nobody caught. */
  unexpectedError: 'Something went wrong. If it keeps happening, reload the page.',
};
