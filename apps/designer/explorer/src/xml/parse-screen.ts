import { createControl, rootType, type Control } from '@mullion/designer';
import { brokenFile } from './broken-file.ts';
import { parseXml, type XmlElement } from './parse-xml.ts';
import { screenFormat } from './serialize-screen.ts';

const toControl = ({ name, attributes, children }: XmlElement): Control =>
  createControl(name, attributes, children.map(toControl));

export function parseScreen(xml: string, file: string): Control {
  const { root, instructions } = parseXml(xml, file);
  for (const { target, body, line } of instructions) {
    if (target !== screenFormat.target) continue;
    const version = /version\s*=\s*["']([^"']*)/.exec(body)?.[1] ?? 'none';
    if (version === screenFormat.version) continue;
    throw brokenFile(
      file,
      line,
      `the screen has format version ${version}, and this designer reads ${screenFormat.version}. Use a newer designer.`,
    );
  }
  if (root.name !== rootType) {
    throw brokenFile(
      file,
      root.line,
      `a screen begins with <${rootType}>, and this file with <${root.name}>.`,
    );
  }
  return toControl(root);
}
