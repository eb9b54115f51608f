/** Shows the browser's file picker. Cancelling gives no files. */
export function pickFiles(options: { accept: string; multiple?: boolean }): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', hidden: true }, options);
  // Safari sends no events to an input that is outside the document.
  document.body.append(input);
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      resolve(Array.from(input.files ?? []));
      input.remove();
    };
    input.click();
  });
}
