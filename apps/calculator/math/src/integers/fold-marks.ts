/** Gives each kind of mark one spelling, and removes direction marks and the white space at both ends. */
export function foldMarks(text: string): string {
  // Not NFKC, which would also turn 10² into 102.
  return text
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[\t-\r\x85\u2028\u2029]/g, '\n')
    .replace(/[\u2010-\u2014\u2212\u2796\ufe63\uff0d]/g, '-')
    .replace(/[\u2795\ufb29\ufe62\uff0b]/g, '+')
    .replace(/[\u02bc\u2018\u2019\uff07]/g, "'")
    .replace(/[（），．＿]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .trim();
}
