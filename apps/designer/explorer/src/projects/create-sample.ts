import { createControl as control, rootType, type Control } from '@mullion/designer';
import { createId, type NewFile } from '../files/file-entry.ts';
import { serializeScreen } from '../xml/serialize-screen.ts';
import { drawSampleImage } from './draw-sample-image.ts';

const heading = (text: string) => control('LabelField', { text, background: '#2f7d5b', opacity: '56' });

const buttons = (alignment: string, ...labels: string[]) =>
  control(
    'HorizontalFieldManager',
    { alignment },
    labels.map((label) => control('ButtonField', { label })),
  );

const home = () =>
  control(rootType, { title: 'Trail Log', status: '3 walks this week, 27 km' }, [
    control('BitmapField', { image: 'images/hills.png', alignment: 'center' }),
    heading('Next walk'),
    control('LabelField', { text: 'Ridge path to the old lighthouse' }),
    control('SeparatorField'),
    buttons('center', 'Start', 'Routes', 'Options'),
  ]);

const signIn = () =>
  control(rootType, { title: 'Sign in', banner: 'Trail Log' }, [
    control('LabelField', { text: 'Keep your walks on every device.' }),
    control('SeparatorField'),
    control('BasicEditField', { label: 'Email: ', text: 'walker@example.com' }),
    control('PasswordEditField', { label: 'Password: ' }),
    control('CheckboxField', { label: 'Remember me', checked: 'true' }),
    control('ButtonField', { label: 'Continue', alignment: 'right' }),
  ]);

const settings = () =>
  control(rootType, { title: 'Settings' }, [
    control('VerticalFieldManager', {}, [
      heading('Maps'),
      control('ObjectChoiceField', { label: 'Units', choices: 'Kilometres\nMiles' }),
      control('ObjectChoiceField', { label: 'Style', choices: 'Terrain\nStreets\nSatellite' }),
    ]),
    control('VerticalFieldManager', {}, [
      heading('Alerts'),
      control('CheckboxField', { label: 'An hour before sunset', checked: 'true' }),
      control('CheckboxField', { label: 'When I leave the route' }),
    ]),
    buttons('right', 'Apply', 'Back'),
  ]);

export async function createSample() {
  const screen = (name: string, root: Control): NewFile => ({
    id: createId(),
    kind: 'screen',
    name,
    content: serializeScreen(root),
  });
  const first = screen('Home', home());
  const folderId = createId();
  const files: NewFile[] = [
    first,
    screen('SignIn', signIn()),
    screen('Settings', settings()),
    { id: folderId, kind: 'folder', name: 'images' },
    { id: createId(), kind: 'image', name: 'hills.png', folderId, content: await drawSampleImage() },
  ];
  return { settings: { name: 'Trail Log', osVersion: '5.0', device: 'Bold 9700' }, files, firstId: first.id };
}
