import { renameSvgIds } from './rename-svg-ids.ts';

const svg = `<svg id="logo"><style>#a{fill:#a}</style><g id="a"/><g fill="url('#a')"/><use xlink:href="#a"/><use href="#far"/></svg>`;

it('ISO-4 renames the ids that an image refers to, and no others', () => {
  expect(renameSvgIds(svg, 'orders').replace(/_\w{6}/g, '_x')).toBe(
    `<svg id="logo"><style>#a_x{fill:#a}</style><g id="a_x"/><g fill="url('#a_x')"/><use xlink:href="#a_x"/><use href="#far"/></svg>`,
  );
});

it('ISO-4 gives two modules different ids for one image', () => {
  expect(renameSvgIds(svg, 'orders')).not.toBe(renameSvgIds(svg, 'stock'));
});
