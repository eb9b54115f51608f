import { createInstance } from 'i18next';
import { readPreference } from './preferences.ts';

const en = {
  pages: {
    home: 'Home',
    orders: 'Orders',
    customers: 'Customers',
    reports: 'Reports',
    shipping: 'Shipping',
    products: 'Products',
  },
  roles: { clerk: 'Clerk', manager: 'Manager' },
  menu: 'Main',
  skip: 'Skip to the content',
  language: 'Language',
  dark: 'Dark theme',
  signIn: 'Sign in',
  signOut: 'Sign out',
  user: 'User name',
  password: 'Password',
  hint: 'This is a sample. Sign in as “clerk” or “manager”, with the password “harbour”.',
  wrong: 'The name or the password is wrong.',
  unreachable: 'The API can’t be reached. It comes with “npm start -- portal”.',
  ended: 'Your session has ended. Sign in again to go on where you were.',
  taken: 'This window holds unsaved work of “{{owner}}”. Sign in as “{{owner}}” to go on with it.',
  goOnAs: 'Discard it and go on as “{{other}}”',
  stillSignedIn: 'You are still signed in, as the API can’t be reached.',
  held: 'You were not signed out, as some of your work was not saved yet.',
  welcome: 'Welcome aboard',
  intro: 'Each page in the side bar is built and released by a team of its own.',
  notFound: 'Page not found',
  nothingHere: 'There is nothing at this address, or it is not for your role.',
  toHome: 'Go to the home page',
};

const de: typeof en = {
  pages: {
    home: 'Start',
    orders: 'Aufträge',
    customers: 'Kunden',
    reports: 'Berichte',
    shipping: 'Versand',
    products: 'Produkte',
  },
  roles: { clerk: 'Sachbearbeitung', manager: 'Leitung' },
  menu: 'Hauptmenü',
  skip: 'Zum Inhalt springen',
  language: 'Sprache',
  dark: 'Dunkles Design',
  signIn: 'Anmelden',
  signOut: 'Abmelden',
  user: 'Benutzername',
  password: 'Passwort',
  hint: 'Dies ist ein Beispiel. Melden Sie sich als „clerk“ oder „manager“ mit dem Passwort „harbour“ an.',
  wrong: 'Name oder Passwort stimmen nicht.',
  unreachable: 'Die API ist nicht erreichbar. Sie startet mit „npm start -- portal“.',
  ended: 'Ihre Sitzung ist abgelaufen. Melden Sie sich erneut an, um weiterzuarbeiten.',
  taken:
    'Dieses Fenster enthält ungespeicherte Arbeit von „{{owner}}“. Melden Sie sich als „{{owner}}“ an, um sie fortzusetzen.',
  goOnAs: 'Verwerfen, weiter als „{{other}}“',
  stillSignedIn: 'Sie sind noch angemeldet, da die API nicht erreichbar ist.',
  held: 'Sie wurden nicht abgemeldet, da ein Teil Ihrer Arbeit noch nicht gespeichert war.',
  welcome: 'Willkommen an Bord',
  intro: 'Jede Seite in der Seitenleiste baut und veröffentlicht ein eigenes Team.',
  notFound: 'Seite nicht gefunden',
  nothingHere: 'Unter dieser Adresse gibt es nichts, oder die Seite ist nicht für Ihre Rolle.',
  toHome: 'Zur Startseite',
};

export const languages = { en: 'English', de: 'Deutsch' };

export const i18n = createInstance();
i18n.on('languageChanged', (language) => (document.documentElement.lang = language));
void i18n.init({
  lng: (readPreference('language') ?? navigator.language).startsWith('de') ? 'de' : 'en',
  fallbackLng: 'en',
  resources: { en: { translation: en }, de: { translation: de } },
  // React escapes what it shows.
  interpolation: { escapeValue: false },
  initAsync: false,
  showSupportNotice: false,
});
