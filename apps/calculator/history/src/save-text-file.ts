export function saveTextFile(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'text/plain;charset=utf-8' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers start reading only after the user has chosen where to save.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
