/** A stranger's text, with nothing left that could steer a terminal, begin a line or turn the text around it. */
export const asOneLine = (text: string): string =>
  text
    .replace(/[\t-\r\p{Zl}\p{Zp}]+/gu, ' ')
    .replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\uFFFD')
    .slice(0, 500);
