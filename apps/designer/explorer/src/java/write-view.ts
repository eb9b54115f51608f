import { readProperties, screenType, type Control, type ControlType } from '@mullion/designer';
import { createJavaWriter } from './create-java-writer.ts';
import { createFieldNamer } from './java-names.ts';

export interface ViewSource {
  readonly packageName: string;
  readonly viewName: string;
  readonly screen: Control;
  readonly types: readonly ControlType[];
  readonly imagePaths: ReadonlySet<string>;
  readonly warn: (problem: string) => void;
}

// A method holds 64 kB of bytecode, and a character of source gives less than two bytes of it.
const longestMethod = 30_000;

// One control's code can't be split, and each text in an array takes eight bytes.
const mostLiterals = 8000;

const indent = (lines: readonly string[]) => lines.map((line) => line && `    ${line}`);

/** Each part is a class, not a method, because a class's 65,535 constants would run out next. */
function writeInitComponents(blocks: readonly (readonly string[])[]): string[] {
  const parts: string[][] = [];
  let room = 0;
  for (const block of blocks) {
    const length = block.join('').length;
    if (length > room) {
      parts.push([...block]);
      room = longestMethod;
    } else parts.at(-1)?.push('', ...block);
    room -= length;
  }
  const method = (body: readonly string[]) => ['private void initComponents() {', ...indent(body), '}'];
  if (parts.length <= 1) return method(parts[0] ?? []);
  return [
    ...method(parts.map((_, index) => `new Part${index + 1}().init();`)),
    ...parts.flatMap((part, index) => [
      '',
      `private final class Part${index + 1} {`,
      ...indent(['void init() {', ...indent(part), '}']),
      '}',
    ]),
  ];
}

export function writeView({ packageName, viewName, screen, types, imagePaths, warn }: ViewSource): string {
  const java = createJavaWriter(viewName);
  const base = java.use('net.rim.device.api.ui.container.MainScreen');
  const controller = java.use(`${packageName}.controllers.${viewName}Controller`);
  const nameField = createFieldNamer();
  const fields: string[] = [];
  const blocks: string[][] = [];

  const frameOf = readProperties(screen, screenType);
  for (const { message } of frameOf.problems) warn(`The screen: ${message}`);
  const { title, banner, status } = frameOf.values;
  const label = (text: string) =>
    `new ${java.use('net.rim.device.api.ui.component.LabelField')}(${java.string(text)})`;
  const frame = [
    title && `setTitle(${java.string(title)});`,
    banner && `setBanner(${label(banner)});`,
    status && `setStatus(${label(status)});`,
  ].filter((line): line is string => Boolean(line));
  if (frame.length > 0) blocks.push(frame);

  function leaveOut(control: Control, reason: string) {
    warn(
      `${control.type}${control.children.length > 0 ? ' and what it holds are' : ' is'} left out: ${reason}`,
    );
    blocks.push([`// Left out: ${java.string(control.type)}`]);
  }

  /** Gives the field's name. */
  function create(control: Control, type: ControlType, manager: string | undefined) {
    const { values: properties, problems } = readProperties(control, type);
    const notes = problems.map(({ message }) => message);
    let literals = 0;
    const string = (text: string) => {
      literals++;
      return java.string(text);
    };
    function integer(text: string | undefined, min: number, max: number) {
      const literal = java.integer(text, min, max);
      if (Number(literal) !== Number(text))
        notes.push(`“${text ?? ''}” is not a whole number from ${min} to ${max}. ${literal} is used.`);
      return literal;
    }
    const {
      className,
      constructorArguments = [],
      calls = [],
    } = type.toJava(properties, { ...java, string, integer });
    if (literals > mostLiterals)
      warn(`A ${control.type} has ${literals} texts, which may be too many to compile.`);
    const fieldClass = java.use(className);
    const field = nameField(control.type);
    for (const note of notes) warn(`${field}: ${note}`);
    fields.push(`public ${fieldClass} ${field};`);
    blocks.push([
      `${field} = new ${fieldClass}(${constructorArguments.join(', ')});`,
      ...calls.map((call) => `${field}.${call};`),
      `${manager ? `${manager}.` : ''}add(${field});`,
    ]);
    for (const { kind, name } of type.properties) {
      const path = properties[name];
      if (kind === 'image' && path && !imagePaths.has(path)) warn(`The project has no image ${path}.`);
    }
    return field;
  }

  function add(control: Control, manager?: string) {
    const type = types.find((candidate) => candidate.type === control.type);
    if (!type) return leaveOut(control, 'no module provides this control type.');
    let field: string;
    try {
      field = create(control, type, manager);
    } catch (error) {
      return leaveOut(
        control,
        `its generator failed (${error instanceof Error ? error.message : String(error)}).`,
      );
    }
    for (const child of control.children) {
      if (type.isManager) add(child, field);
      else leaveOut(child, `it is inside a ${control.type}, which is not a manager.`);
    }
  }
  for (const control of screen.children) add(control);

  const constructor = (parameters: string, ...first: string[]) => [
    `public ${viewName}(${parameters}) {`,
    ...indent([...first, 'this.controller = controller;', 'initComponents();']),
    '}',
    '',
  ];
  return [
    `package ${packageName}.views;`,
    '',
    ...java.imports(),
    '',
    `public class ${viewName} extends ${base} {`,
    ...indent([
      `private ${controller} controller;`,
      '',
      ...(fields.length > 0 ? [...fields, ''] : []),
      ...constructor(`${controller} controller`),
      ...constructor(`${controller} controller, long style`, 'super(style);'),
      ...writeInitComponents(blocks),
    ]),
    '}',
    '',
  ].join('\n');
}
