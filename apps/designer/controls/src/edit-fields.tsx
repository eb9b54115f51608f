import type { ControlType, JavaWriter, PropertyDefinition } from '@mullion/designer';
import styles from './controls.module.css';

const longest = 1_000_000;

const maxSizeProperty: PropertyDefinition = {
  name: 'maxSize',
  label: 'Most characters',
  kind: 'integer',
  min: 1,
  max: longest,
  default: '255',
};

/** The device throws for a text that is longer than its field allows, in UTF-16 units. No pair of them is split. */
function fit(text = '', maxSize?: string) {
  const most = Number(maxSize);
  return text.slice(0, (text.codePointAt(most - 1) ?? 0) > 0xffff ? most - 1 : most);
}

const setUp = (label: string, maxSize: string | undefined, java: JavaWriter) => [
  `setLabel(${java.string(label)})`,
  `setMaxSize(${java.integer(maxSize, 1, longest)})`,
];

function EditBox({ label, text }: { readonly label?: string; readonly text: string }) {
  return (
    <div className={styles.row}>
      <span>{label}</span>
      <span className={styles.edit}>{text}</span>
    </div>
  );
}

export const basicEditField: ControlType = {
  type: 'BasicEditField',
  description: 'Text edit',
  category: 'Input',
  icon: 'M1.5 4h13v8h-13zM4.5 6.2v3.6',
  properties: [
    { name: 'label', label: 'Label', kind: 'text', default: 'Name: ' },
    { name: 'text', label: 'Text', kind: 'text', default: '' },
    maxSizeProperty,
  ],
  findProblems: ({ text = '', maxSize }) =>
    fit(text, maxSize) === text
      ? []
      : [
          {
            name: 'text',
            message: `Text has ${text.length} characters, and is cut to “Most characters”, which is ${maxSize}.`,
          },
        ],
  renderer: ({ properties: { label, text, maxSize } }) => <EditBox label={label} text={fit(text, maxSize)} />,
  toJava: ({ label = '', text, maxSize }, java) => ({
    className: 'net.rim.device.api.ui.component.BasicEditField',
    calls: [...setUp(label, maxSize, java), `setText(${java.string(fit(text, maxSize))})`],
  }),
};

export const passwordEditField: ControlType = {
  type: 'PasswordEditField',
  description: 'Password',
  category: 'Input',
  icon: 'M3.5 7.5h9v6h-9zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5',
  properties: [{ name: 'label', label: 'Label', kind: 'text', default: 'Password: ' }, maxSizeProperty],
  renderer: ({ properties: { label, maxSize } }) => <EditBox label={label} text={fit('••••••', maxSize)} />,
  toJava: ({ label = '', maxSize }, java) => ({
    className: 'net.rim.device.api.ui.component.PasswordEditField',
    calls: setUp(label, maxSize, java),
  }),
};
