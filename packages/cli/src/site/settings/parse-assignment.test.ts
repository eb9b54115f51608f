import { parseAssignment } from './parse-assignment.ts';

it.each([
  ['a=41', 41],
  ['a=-0.5', -0.5],
  ['a=false', false],
  ['a=null', null],
  ['a="41"', '41'],
  ['a=', ''],
  ['a=/v2?b=c==', '/v2?b=c=='],
  ['a=007', '007'],
  ['a={"b":["1.10",2,"__proto__"]}', { b: ['1.10', 2, '__proto__'] }],
])('TEAM-8 %s is JSON if it parses, or else text', (word, value) => {
  expect(parseAssignment(word)).toEqual({ key: 'a', value });
});

it.each(['1.10', '12345678901234567890', '1e999', '12e3', '-0', '{b:1}'])(
  'TEAM-8 %s stays as it was typed, with a warning',
  (value) => {
    expect(parseAssignment(`a=${value}`)).toEqual({
      key: 'a',
      value,
      warning: expect.stringMatching(/text/),
    });
  },
);

it.each(['a', '=1', 'a b=1', '__proto__=1', 'a={"\\u005f_proto__" :1}', 'a=[1.10]', 'a={"b":1e999}'])(
  'TEAM-8 %s is refused',
  (word) => {
    expect(() => parseAssignment(word)).toThrow(expect.objectContaining({ code: 'INVALID_SETTING' }));
  },
);
