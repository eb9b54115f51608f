type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'altKey'>;

/** The items whose access key was typed, starting after the one that has the focus. */
export function findByAccessKey(list: Element, { key, code, altKey }: Keystroke): HTMLElement[] {
  const items = [...list.querySelectorAll<HTMLElement>('[data-access-key]')];
  const next = items.findIndex((item) => item === document.activeElement) + 1;
  const withKey = (letter: string) =>
    [...items.slice(next), ...items.slice(0, next)].filter(
      ({ dataset }) => dataset.accessKey?.toLowerCase() === letter.toLowerCase(),
    );
  const typed = withKey(key);
  // With Alt on a Mac, or a keyboard in another script, only the key's position gives a Latin letter.
  const goesByPosition = typed.length === 0 && altKey && !/^[!-~]$/.test(key);
  return goesByPosition ? withKey(code.replace(/^(Key|Digit)/, '')) : typed;
}
