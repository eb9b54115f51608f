export type Language = 'en' | 'de';

/** The shell puts the user's language on `<html>`, where a module outside its React tree finds it. */
export const readLanguage = (): Language => (document.documentElement.lang === 'de' ? 'de' : 'en');

/** Gives the function that stops the watching. */
export function watchLanguage(onChange: (language: Language) => void): () => void {
  const observer = new MutationObserver(() => onChange(readLanguage()));
  observer.observe(document.documentElement, { attributeFilter: ['lang'] });
  return () => observer.disconnect();
}
