import { screenLimits } from '@mullion/designer';
import { SaxesParser } from 'saxes';
import { brokenFile } from './broken-file.ts';
import { unescapeText } from './escapes.ts';

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: XmlElement[];
  readonly line: number;
}

export interface XmlDocument {
  readonly root: XmlElement;
  readonly instructions: readonly { target: string; body: string; line: number }[];
}

/** Reads XML that has only elements and attributes, and stops at the first fault or limit. */
export function parseXml(text: string, file: string): XmlDocument {
  // Blank lines before the declaration are not legal, but they are a common and harmless slip.
  const source = text.trimStart();
  const skipped = text.slice(0, text.length - source.length).split(/\r\n?|\n/).length - 1;
  const parser = new SaxesParser();
  const line = () => parser.line + skipped;
  const refuse = (problem: string, at = line()): never => {
    throw brokenFile(file, at, problem);
  };
  const refuseText = (content: string) => {
    const stray = content.trimStart();
    if (stray === '') return;
    refuse(
      'text between elements has no meaning here. Put it in an attribute.',
      line() - stray.split('\n').length + 1,
    );
  };

  // The parser would read on in search of the entity's end, and blame whatever it met there.
  for (const { 0: found, index } of source.matchAll(
    /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<!DOCTYPE[^]*|&(?!#?\w+;)/g,
  )) {
    if (found === '&')
      refuse(
        'an “&” stands alone. Write it as “&amp;”.',
        source.slice(0, index).split(/\r\n?|\n/).length + skipped,
      );
  }

  const instructions: XmlDocument['instructions'][number][] = [];
  const roots: XmlElement[] = [];
  const open: XmlElement[] = [];
  let count = 0;

  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '').replace(/\.?$/, '.');
    if (cause === 'undefined entity.')
      refuse(
        'undefined entity. XML has only &amp; &lt; &gt; &quot; and &apos;, so write the character itself.',
      );
    if (cause === 'disallowed character.' && source[parser.position - 1] === '<')
      refuse('a “<” is inside a value. Write it as “&lt;”, or close the quote before it.');
    refuse(cause);
  });
  parser.on('doctype', (content) =>
    refuse('a DOCTYPE is not allowed. Remove it.', line() - content.split('\n').length + 1),
  );
  parser.on('text', refuseText);
  parser.on('cdata', refuseText);
  parser.on('processinginstruction', (instruction) => instructions.push({ ...instruction, line: line() }));
  parser.on('opentag', (tag) => {
    // The root counts towards neither limit.
    if (open.length > screenLimits.depth)
      refuse(`controls can be nested at most ${screenLimits.depth} deep.`);
    if (count++ > screenLimits.controls) {
      refuse(`a screen can hold at most ${screenLimits.controls.toLocaleString('en')} controls.`);
    }
    const attributes = Object.entries(tag.attributes).map((pair) => pair.map(unescapeText));
    const element: XmlElement = {
      name: unescapeText(tag.name),
      attributes: Object.fromEntries(attributes) as XmlElement['attributes'],
      children: [],
      line: line(),
    };
    (open.at(-1)?.children ?? roots).push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.write(source).close();

  return { root: roots[0] ?? refuse('the file has no element.'), instructions };
}
