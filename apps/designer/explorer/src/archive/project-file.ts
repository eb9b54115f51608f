import { limits } from '../files/limits.ts';
import { devices, osVersions, type ProjectSettings } from '../projects/devices.ts';
import { brokenFile } from '../xml/broken-file.ts';
import { decodeXml } from '../xml/decode-xml.ts';
import { writeAttributes } from '../xml/escapes.ts';
import { parseXml } from '../xml/parse-xml.ts';

type Settings = Omit<ProjectSettings, 'id'>;

const formatVersion = '1';

export const writeProjectFile = ({ name, osVersion, device }: Settings) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<Project${writeAttributes({ formatVersion, name, osVersion, device })} />\n`;

export function readProjectFile(bytes: Uint8Array, file: string): Settings {
  const { root } = parseXml(decodeXml(bytes, file), file);
  const refuse = (problem: string): never => {
    throw brokenFile(file, root.line, problem);
  };
  function oneOf(attribute: string, choices: readonly { name: string }[]) {
    const names = choices.map(({ name }) => name);
    const value = root.attributes[attribute] ?? '';
    return names.includes(value)
      ? value
      : refuse(`${attribute} is “${value}”, and must be one of ${names.join(', ')}.`);
  }

  if (root.name !== 'Project')
    refuse(`a project file begins with <Project>, and this one with <${root.name}>.`);
  const version = root.attributes.formatVersion ?? refuse('the attribute formatVersion is missing.');
  if (version !== formatVersion) {
    refuse(
      `the project has format version ${version}, and this designer reads ${formatVersion}. Use a newer designer.`,
    );
  }
  const name = root.attributes.name?.trim() ?? '';
  if (name === '' || name.length > limits.nameLength) {
    refuse(`the project needs a name of 1 to ${limits.nameLength} characters.`);
  }
  return { name, osVersion: oneOf('osVersion', osVersions), device: oneOf('device', devices) };
}
