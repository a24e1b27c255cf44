/** The sentences that a user can meet, by their English. */
export const GERMAN = new Map<string, string>(
  Object.entries({
    'Some fields need your attention.': 'Bitte prüfen Sie Ihre Angaben.',
    'Name must have 1 to 80 characters.': 'Der Name muss 1 bis 80 Zeichen haben.',
    'Name must not contain a null character.': 'Der Name darf kein Nullzeichen enthalten.',
    'Email must be a valid address.': 'Die E-Mail-Adresse ist ungültig.',
    'This email is already in use.': 'Diese E-Mail-Adresse wird schon verwendet.',
    'Phone must have 6 to 15 digits.': 'Die Telefonnummer muss 6 bis 15 Ziffern haben.',
    'Phone may have only digits, spaces and + ( ) . / -':
      'Die Telefonnummer darf nur Ziffern, Leerzeichen und + ( ) . / - enthalten.',
    'Password must have 8 to 200 characters.': 'Das Passwort muss 8 bis 200 Zeichen haben.',
    'Enter your password.': 'Geben Sie Ihr Passwort ein.',
    'Wrong email or password.': 'E-Mail-Adresse oder Passwort ist falsch.',
    'Sign in to continue.': 'Melden Sie sich an, um fortzufahren.',
    'Another site cannot do this.': 'Eine andere Website darf das nicht.',
    'Someone else has signed in.': 'Jemand anderes hat sich angemeldet.',
    'Registration successful': 'Registrierung erfolgreich',
    'User created': 'Benutzer angelegt',
    'User updated': 'Benutzer geändert',
    'User restored': 'Benutzer wiederhergestellt',
    'You cannot delete your own account.': 'Ihr eigenes Konto können Sie nicht löschen.',
    'This user does not exist.': 'Diesen Benutzer gibt es nicht.',
    'This notification does not exist.': 'Diese Benachrichtigung gibt es nicht.',
    'There is nothing with that id.': 'Zu dieser Nummer gibt es keinen Eintrag.',

    'The bucket is not empty. Delete its files first.':
      'Der Bucket ist nicht leer. Löschen Sie zuerst seine Dateien.',
    'Down for maintenance': 'Wartungsarbeiten',
    'We are upgrading the database and will be back in a few minutes.':
      'Wir aktualisieren die Datenbank und sind in wenigen Minuten zurück.',
    'This report has expired. Export it again.':
      'Dieser Bericht ist abgelaufen. Exportieren Sie ihn erneut.',
    'A file can have 20 MB at most.': 'Eine Datei darf höchstens 20 MB groß sein.',
    'Settings saved': 'Einstellungen gespeichert',
    'Your café’s profile is 100% complete.': 'Das Profil Ihres Cafés ist zu 100 % vollständig.',
    'Résumé uploaded': 'Lebenslauf hochgeladen',
    'Grüße aus Köln — 100% done 🎉': 'Grüße aus Köln – zu 100 % fertig 🎉',
    'Exports are paused until the nightly backup is done.':
      'Exporte ruhen, bis die nächtliche Sicherung fertig ist.',
    'Your email is confirmed.': 'Ihre E-Mail-Adresse ist bestätigt.',
  }),
);
