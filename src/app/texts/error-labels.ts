/** Our words around those of an error's body. */
export const BODY_LABELS = {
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
  /** Puts `Retry-After` into words. Takes `{when}`, such as "in 2 minutes", and `{seconds}`. */
  httpRetryAfter: 'Try again {when}.',
  /** Follows the text for 429, 502 and 503 when there is no `Retry-After`. */
  httpRetryLater: 'Try again in a moment.',
  /** Ends a list of problems that was cut. Takes `{count}`. */
  httpMoreProblems: 'and {count} more',
};

/** The buttons of a failed request's alert, and what it says later on. */
export const FAILURE_LABELS = {
  /** What a failed write says once the connection is back, or a newer write has ruled out its Retry. */
  httpNotSaved: 'One of your changes may not have been saved.',
  /** Sends the request again. */
  httpRetry: 'Retry',
  /** Tells a screen reader that it went through. */
  httpRetried: 'It worked this time.',
  /** Copies what a support team needs to find the request. */
  httpCopyDetails: 'Copy details',
  /** Confirms that. */
  httpDetailsCopied: 'The details were copied.',
};
