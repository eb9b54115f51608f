import { readForeignBuild } from './read-foreign-build.ts';

function findExposed(code: string, expose?: string): unknown {
  const options = { name: 'a', release: '1', container: 'a', expose };
  const { files } = readForeignBuild('dist', new Map([['remoteEntry.js', Buffer.from(code)]]), options);
  return JSON.parse(String(files.get('mf-manifest.json'))).mullion.expose;
}

const several = 'var a={"./App":()=>r.e(1),"./forms/Pay":()=>r.e(2)}';

test.each([
  ['var moduleMap = {\n\t"./App": () => {\n\t\treturn load("./src/App.js");\n\t}\n};', './App'],
  ['var a={".":function(){return r.e(1)}},b={"./en":12,"./src/a.js":(e,t,r)=>{}}', '.'],
  ['eval("var moduleMap = {\\n\\t\\"./App\\": () => {}};")', './App'],
])('FED-10 --container is enough for %j', (code, expected) => {
  expect(findExposed(code)).toBe(expected);
});

test('FED-10 a container that leaves doubt needs --expose', () => {
  expect(() => findExposed(several)).toThrow('Choose one of these with --expose: ./App, ./forms/Pay.');
  expect(findExposed(several, 'forms/Pay')).toBe('./forms/Pay');
  expect(() => findExposed('var a={App:()=>r.e(1)}')).toThrow('does not show what it exposes');
});
