import { GERMAN_LABELS } from './alert-labels';

export const GERMAN: Record<string, string> = {
  ...GERMAN_LABELS,
  'STORAGE.UNREACHABLE':
    'Der Speicher ist nicht erreichbar. <button data-action="dialog" data-file="cert-guidance" data-title="CERT_GUIDANCE.TITLE" data-size="xl" class="btn btn-sm btn-outline">Anleitung öffnen</button>',
  'CERT_GUIDANCE.TITLE': 'Dem Zertifikat des Speichers vertrauen',
  'FILE.RENAMED': 'In <b>{name}</b> umbenannt.',

  Menu: 'Menü',
  'Double-click or press Escape to hide the menu': 'Doppelklick oder Escape blendet das Menü aus',
  'Hide menu': 'Menü ausblenden',
  Playground: 'Spielwiese',
  Language: 'Sprache',
  'Dark theme': 'Dunkles Design',

  'Sign in': 'Anmelden',
  'Sign in first': 'Bitte zuerst anmelden',
  'Sign out': 'Abmelden',
  Register: 'Registrieren',
  Email: 'E-Mail',
  Password: 'Passwort',
  'Try {email} with {password}.': 'Zum Ausprobieren: {email} mit {password}.',
  'No account yet?': 'Noch kein Konto?',
  'Already registered?': 'Schon registriert?',

  Users: 'Benutzer',
  'Add user': 'Benutzer anlegen',
  'Edit user': 'Benutzer bearbeiten',
  'Search users': 'Benutzer suchen',
  Joined: 'Dabei seit',
  Actions: 'Aktionen',
  'Edit {name}': '{name} bearbeiten',
  'Delete {name}': '{name} löschen',
  'Delete {name}?': '{name} löschen?',
  'They will no longer be able to sign in.': 'Eine Anmeldung ist danach nicht mehr möglich.',
  Delete: 'Löschen',
  '{name} was deleted.': '{name} wurde gelöscht.',
  Undo: 'Rückgängig',
  Save: 'Speichern',
  'No users match.': 'Keine Treffer.',
  'The users could not be loaded.': 'Die Benutzer wurden nicht geladen.',
  'Page {page} of {pages}, {count} in all': 'Seite {page} von {pages}, insgesamt {count}',
  'Previous page': 'Vorherige Seite',
  'Next page': 'Nächste Seite',

  "This tab's alerts and, once you sign in, the server's notifications.":
    'Die Meldungen dieses Tabs und, nach der Anmeldung, die Benachrichtigungen des Servers.',
  'Send me a notification': 'Benachrichtigung senden',
};
