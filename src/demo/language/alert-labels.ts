import type { AlertLabels } from 'ngrx-alerts';

/** Each of the library's labels. If one is missing, this does not compile. */
const LABELS: Record<keyof AlertLabels, [english: string, german: string]> = {
  success: ['Success', 'Erfolg'],
  info: ['Information', 'Hinweis'],
  warning: ['Warning', 'Warnung'],
  danger: ['Error', 'Fehler'],
  close: ['Close', 'Schließen'],
  toasts: ['Notifications', 'Benachrichtigungen'],
  repeats: ['×{count}', '{count}×'],
  more: ['+{count} more', '+{count} weitere'],
  fewer: ['Show fewer', 'Weniger anzeigen'],
  clearRest: ['Clear the rest', 'Übrige entfernen'],
  moreAnnounced: ['And {count} more', 'Und {count} weitere'],
  shortened: ['This message was shortened.', 'Diese Meldung wurde gekürzt.'],
  progress: ['Progress', 'Fortschritt'],
  pile: ['{count} notifications', '{count} Meldungen'],
  page: ['{index} / {count}', '{index} von {count}'],
  previous: ['Previous alert', 'Vorherige Meldung'],
  next: ['Next alert', 'Nächste Meldung'],

  httpOffline: [
    'You are offline. Check your connection and try again.',
    'Sie sind offline. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.',
  ],
  httpUnreachable: [
    'The server could not be reached. Check your connection and try again.',
    'Der Server ist nicht erreichbar. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.',
  ],
  httpNotSaved: [
    'The connection is back, but your last change may not have been saved.',
    'Die Verbindung steht wieder, aber Ihre letzte Änderung wurde vielleicht nicht gespeichert.',
  ],
  httpTimeout: [
    'The server took too long to answer. Try again.',
    'Der Server hat zu lange gebraucht. Versuchen Sie es erneut.',
  ],
  httpUnauthorized: [
    'You are not signed in, or your session has expired. Sign in to continue.',
    'Sie sind nicht angemeldet oder Ihre Sitzung ist abgelaufen. Bitte melden Sie sich an.',
  ],
  httpForbidden: ['You do not have permission to do this.', 'Dazu fehlt Ihnen die Berechtigung.'],
  httpNotFound: [
    'What you asked for was not found. It may have been moved or deleted.',
    'Das Gesuchte wurde nicht gefunden. Vielleicht wurde es verschoben oder gelöscht.',
  ],
  httpConflict: [
    'This conflicts with what is already saved. It may exist, or have been changed.',
    'Das passt nicht zum gespeicherten Stand. Der Eintrag existiert schon oder wurde geändert.',
  ],
  httpTooLarge: [
    'What you sent is too large for the server.',
    'Das Gesendete ist zu groß für den Server.',
  ],
  httpTooManyRequests: ['There have been too many requests.', 'Es gab zu viele Anfragen.'],
  httpRejected: ['The server did not accept the request.', 'Der Server hat die Anfrage abgelehnt.'],
  httpInvalid: [
    'Some of what you entered needs to be corrected.',
    'Bitte korrigieren Sie Ihre Angaben.',
  ],
  httpFieldInvalid: ['is not valid', 'ist ungültig'],
  httpFieldRequired: ['is required', 'fehlt'],
  httpFieldRow: ['{field} (row {row})', '{field} (Zeile {row})'],
  httpUnavailable: [
    'The service is unavailable right now.',
    'Der Dienst ist gerade nicht verfügbar.',
  ],
  httpServerError: [
    'Something went wrong on the server. Try again later.',
    'Auf dem Server ist ein Fehler aufgetreten. Versuchen Sie es später erneut.',
  ],
  httpUnreadable: [
    'The answer from the server could not be read.',
    'Die Antwort des Servers war nicht lesbar.',
  ],
  // `{when}` is in the language of LOCALE_ID, which cannot change while the app runs.
  httpRetryAfter: ['Try again {when}.', 'Versuchen Sie es in {seconds} Sekunden erneut.'],
  httpRetryLater: ['Try again in a moment.', 'Versuchen Sie es gleich noch einmal.'],
  httpRetry: ['Retry', 'Erneut versuchen'],
  httpRetried: ['It worked this time.', 'Diesmal hat es geklappt.'],
  httpCopyDetails: ['Copy details', 'Details kopieren'],
  httpDetailsCopied: ['The details were copied.', 'Die Details wurden kopiert.'],
  httpMoreProblems: ['and {count} more', 'und {count} weitere'],
  unexpectedError: [
    'Something went wrong. If it keeps happening, reload the page.',
    'Etwas ist schiefgegangen. Laden Sie die Seite neu, wenn das wieder passiert.',
  ],

  pageNotFound: [
    'Page not found. The link may be wrong or out of date.',
    'Seite nicht gefunden. Der Link ist vielleicht falsch oder veraltet.',
  ],
  pageNotLoaded: [
    'The page could not be loaded. You may be offline, or the app may have been updated.',
    'Die Seite wurde nicht geladen. Vielleicht sind Sie offline oder die App wurde aktualisiert.',
  ],
  pageReload: ['Reload', 'Neu laden'],
  pageFailed: ['The page could not be opened.', 'Die Seite ließ sich nicht öffnen.'],

  dialogUntitled: ['Dialog', 'Dialog'],
  dialogQuestion: ['Are you sure?', 'Sind Sie sicher?'],
  dialogConfirm: ['Confirm', 'Bestätigen'],
  dialogCancel: ['Cancel', 'Abbrechen'],
  dialogNotLoaded: [
    'The dialog could not be loaded. Check your connection, and reload the page.',
    'Der Dialog wurde nicht geladen. Prüfen Sie Ihre Verbindung und laden Sie die Seite neu.',
  ],
  dialogReload: ['Reload', 'Neu laden'],

  progressBar: ['Loading', 'Lädt'],

  inboxTitle: ['Inbox', 'Posteingang'],
  inboxBell: ['Inbox, {count} unread', 'Posteingang, {count} ungelesen'],
  inboxUnread: ['Unread', 'Ungelesen'],
  inboxType: ['Type', 'Art'],
  inboxAllTypes: ['All types', 'Alle Arten'],
  inboxSearch: ['Search', 'Suchen'],
  inboxMarkRead: ['Mark as read', 'Als gelesen markieren'],
  inboxMarkUnread: ['Mark as unread', 'Als ungelesen markieren'],
  inboxMarkAllRead: ['Mark all read', 'Alle gelesen'],
  inboxRemove: ['Remove', 'Entfernen'],
  inboxLoadMore: ['Load more', 'Mehr laden'],
  inboxLoading: ['Loading…', 'Lädt …'],
  inboxShown: ['{count} shown', '{count} angezeigt'],
  inboxEmpty: ['Nothing here yet.', 'Noch keine Einträge.'],
  inboxNoMatch: ['Nothing matches these filters.', 'Nichts passt zu diesen Filtern.'],
  inboxFailed: [
    'The notifications could not be loaded.',
    'Die Benachrichtigungen wurden nicht geladen.',
  ],
  inboxRetry: ['Retry', 'Erneut versuchen'],
  inboxNotMarked: ['The change was not saved', 'Die Änderung wurde nicht gespeichert'],
  inboxNotRemoved: [
    'The notification was not removed',
    'Die Benachrichtigung wurde nicht entfernt',
  ],
  inboxDisconnected: [
    'The connection to the server was lost. Reconnecting…',
    'Die Verbindung zum Server ist unterbrochen. Neuer Versuch …',
  ],
  inboxLocale: ['en', 'de'],
};

/** A label that is a `[key, args]` pair goes through the translator each time that it is drawn. */
export const TRANSLATED_LABELS: Partial<AlertLabels> = Object.fromEntries(
  Object.keys(LABELS).map((name) => [name, [`alerts.${name}`, {}]]),
);

export function labelsIn(language: 'en' | 'de'): Record<string, string> {
  return Object.fromEntries(
    Object.entries(LABELS).map(([name, [en, de]]) => [`alerts.${name}`, { en, de }[language]]),
  );
}
