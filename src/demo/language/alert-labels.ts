import type { AlertLabels } from 'ngrx-alerts';

/** The library's labels that the demo translates, in English and German. */
const LABELS: Partial<Record<keyof AlertLabels, [english: string, german: string]>> = {
  success: ['Success', 'Erfolg'],
  warning: ['Warning', 'Warnung'],
  danger: ['Error', 'Fehler'],
  close: ['Close', 'Schließen'],
  toasts: ['Notifications', 'Benachrichtigungen'],
  more: ['+{count} more', '+{count} weitere'],
  fewer: ['Show fewer', 'Weniger anzeigen'],
  clearRest: ['Clear the rest', 'Übrige entfernen'],
  previous: ['Previous alert', 'Vorherige Meldung'],
  next: ['Next alert', 'Nächste Meldung'],
  dialogCancel: ['Cancel', 'Abbrechen'],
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
  Object.entries(LABELS).map(([name, [english]]) => [name, [english, []]]),
);

export const GERMAN_LABELS: Record<string, string> = Object.fromEntries(Object.values(LABELS));
