import { HostTextsContext, type HostTexts } from '@mullion/infrastructure/react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';

const en: HostTexts = {};

// With `Required`, a text that a later host adds fails the type check until it is translated.
const de: Required<HostTexts> = {
  Retry: 'Erneut versuchen',
  Dismiss: 'Ausblenden',
  Reload: 'Neu laden',
  Close: 'Schließen',
  OK: 'OK',
  Yes: 'Ja',
  No: 'Nein',
  Cancel: 'Abbrechen',
  'Loading…': 'Wird geladen…',
  '{module} could not be loaded.': '{title} konnte nicht geladen werden.',
  '{module} could not be shown.': '{title} konnte nicht angezeigt werden.',
  '{module} is waiting for the network.': '{title} wartet auf das Netzwerk.',
  'The list of modules could not be loaded.': 'Die Liste der Module konnte nicht geladen werden.',
  'A new version of this page is available.': 'Eine neue Version dieser Seite ist verfügbar.',
  '{module} has a new version. If you update now, you will lose what you have not saved in {views}.':
    'Für {module} gibt es eine neue Version. Wenn Sie jetzt aktualisieren, verlieren Sie, was Sie in {views} nicht gespeichert haben.',
  '{module} has been taken back to an earlier version. If you update now, you will lose what you have not saved in {views}.':
    '{module} wurde auf eine frühere Version zurückgesetzt. Wenn Sie jetzt aktualisieren, verlieren Sie, was Sie in {views} nicht gespeichert haben.',
  '{module} has been taken off this site. If you update now, you will lose what you have not saved in {views}.':
    '{module} wurde von dieser Website entfernt. Wenn Sie jetzt aktualisieren, verlieren Sie, was Sie in {views} nicht gespeichert haben.',
  '{module} must be loaded again. If you update now, you will lose what you have not saved in {views}.':
    '{module} muss neu geladen werden. Wenn Sie jetzt aktualisieren, verlieren Sie, was Sie in {views} nicht gespeichert haben.',
  'Update now': 'Jetzt aktualisieren',
  '{module} has failed again.': 'In {module} ist erneut ein Fehler aufgetreten.',
  'Use the previous version': 'Vorige Version verwenden',
  "The previous version of {module} can't be used in this page.":
    'Die vorige Version von {module} lässt sich auf dieser Seite nicht verwenden.',
  'What you typed in {module} may be gone from its page. You can copy it from here.':
    'Ihre Eingaben in {module} sind dort vielleicht verschwunden. Sie können sie von hier kopieren.',
  'What you typed in {module}': 'Ihre Eingaben in {module}',
  'Show what I typed': 'Meine Eingaben anzeigen',
  Text: 'Text',
  'The saved data of {module} comes from a newer release. It is kept as it is, and changes are not saved.':
    'Die gespeicherten Daten von {module} stammen aus einer neueren Version. Sie bleiben erhalten, und Änderungen werden nicht gespeichert.',
  'The saved data of {module} cannot be read. It is kept as it is, and changes are not saved.':
    'Die gespeicherten Daten von {module} sind nicht lesbar. Sie bleiben erhalten, und Änderungen werden nicht gespeichert.',
  'Set it aside and start afresh': 'Beiseitelegen und neu beginnen',
  "This browser's storage is full, so changes in {module} last only until the page is closed.":
    'Der Speicher dieses Browsers ist voll. Änderungen in {module} bleiben nur erhalten, bis die Seite geschlossen wird.',
  "This browser's storage cannot be used, so changes in {module} last only until the page is closed.":
    'Der Speicher dieses Browsers ist nicht nutzbar. Änderungen in {module} bleiben nur erhalten, bis die Seite geschlossen wird.',
  "Changes to '{field}' in {module} cannot all be saved, and may be lost when the page is closed.":
    'Änderungen an „{field}“ in {module} lassen sich nicht vollständig speichern und können beim Schließen der Seite verloren gehen.',
  'This link leads to the preview {name}. Its code has not been released, and can do all that you can do here.':
    'Dieser Link führt zur Vorschau {name}. Ihr Code ist nicht veröffentlicht und kann alles tun, was Sie hier tun können.',
  'Open the preview': 'Vorschau öffnen',
  'This is the preview {name}. What it sends to a server is real.':
    'Dies ist die Vorschau {name}. Was sie an einen Server sendet, ist echt.',
  'The preview {name} has ended. Until you leave it, what this tab stores is kept apart.':
    'Die Vorschau {name} ist beendet. Bis Sie sie verlassen, bleibt getrennt, was dieser Tab speichert.',
  'Leave the preview': 'Vorschau verlassen',
  'This site has no preview {name}.': 'Diese Website hat keine Vorschau {name}.',
  'Page not found': 'Seite nicht gefunden',
  'There is nothing at this address.': 'Unter dieser Adresse gibt es nichts.',
  'Go to the start page': 'Zur Startseite',
  "The link leads to '{view}', which was not found.": 'Der Link führt zu „{view}“, das nicht gefunden wurde.',
  'Open {title}': '{title} öffnen',
  'Open the start page': 'Startseite öffnen',
  // The technical cause is in English, and the console still gets it.
  '{reason}': 'Bitte versuchen Sie es erneut.',
};

/** Gives the host's own notices the user's language. */
export function HostWords({ children }: { readonly children: ReactNode }) {
  const { language } = useTranslation().i18n;
  return <HostTextsContext value={language === 'de' ? de : en}>{children}</HostTextsContext>;
}
