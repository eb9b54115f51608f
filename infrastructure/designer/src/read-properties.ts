// The one reading of a control's attributes, for Properties, the surface and Java alike. The attributes stay as they were written.
import type { ControlType, PropertyProblem } from './control-types.ts';
import type { Control } from './control.ts';
import { readValue } from './read-value.ts';

type Described = Pick<ControlType, 'properties' | 'findProblems'>;

/** The properties of a screen's root. */
export const screenType: Described = {
  properties: ['Title', 'Banner', 'Status'].map((label) => ({
    name: label.toLowerCase(),
    label,
    kind: 'text',
    default: '',
  })),
};

/** The attribute that holds a property, which may be spelt in another case. */
export function findAttribute({ properties }: Control, name: string): string {
  return Object.hasOwn(properties, name)
    ? name
    : (Object.keys(properties).find((key) => key.toLowerCase() === name.toLowerCase()) ?? name);
}

/** Gives a usable value for each property, and says wherever that is not what the control has. */
export function readProperties(control: Control, type: Described) {
  const values = { ...control.properties };
  const problems: PropertyProblem[] = [];
  const unused = new Set(Object.keys(values).filter((name) => !/^xmlns$|:/.test(name)));

  for (const property of type.properties) {
    const { name, label } = property;
    const attribute = findAttribute(control, name);
    const text = control.properties[attribute];
    const { value, rule } = text === undefined ? { value: property.default } : readValue(property, text);
    unused.delete(attribute);
    values[name] = value;
    if (rule)
      problems.push({
        name,
        message: `${label} is “${text?.slice(0, 40)}”, which is not ${rule}. ${value ? `“${value}”` : 'None'} is used.`,
      });
  }
  try {
    problems.push(...(type.findProblems?.(values) ?? []));
  } catch {
    // Another team's code, whose faults show when it is drawn or generated.
  }
  for (const name of unused)
    problems.push({ name, message: `It has no property “${name}”. That is kept, and has no effect.` });
  return { values, problems };
}

/** The values alone. */
export const withDefaults = (control: Control, type: Described): Control['properties'] =>
  readProperties(control, type).values;
