import { Icon as Outline } from '@mullion/designer';

const paths = {
  folder: 'M1.5 3.5h4.5l1.5 2h7v7.5h-13z',
  screen: 'M3.5 1.5h9v13h-9zM3.5 4.5h9M6 7.5h4M6 10h2.5',
  image: 'M2 3h12v10H2zM2 11l3.5-3.5 3 3 2-2L14 12M10.5 5.8h.1',
  plus: 'M8 3v10M3 8h10',
  upload: 'M8 10.5v-8M5 5.5l3-3 3 3M2.5 10.5v3h11v-3',
  newFolder: 'M1.5 3.5h4.5l1.5 2h7v7.5h-13zM8 7.5v3.5M6.25 9.25h3.5',
  chevron: 'M6 4l4 4-4 4',
  more: 'M3 8h.6M7.7 8h.6M12.4 8h.6',
  bin: 'M2.5 4h11M6 4V2.5h4V4M4 4l.5 9.5h7L12 4M6.7 6.5V11M9.3 6.5V11',
};

export const Icon = ({ name }: { readonly name: keyof typeof paths }) => <Outline path={paths[name]} />;
