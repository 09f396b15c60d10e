import { expect, test } from 'vitest';
import { exposeCaller } from '../../src/guard/expose-caller.ts';

const swallowing = {
  get principal() {
    return 'somebody else';
  },
  set principal(_value) {},
};

test.each([
  ['no such property', {}],
  ['an earlier caller', { principal: 'somebody else' }],
  ['an inherited setter', Object.create(swallowing)],
])('a request with %s shows the caller as its own property', (_name, request) => {
  exposeCaller(request, { property: 'principal' }, 'ada');
  expect(Object.getOwnPropertyDescriptor(request, 'principal')).toEqual({
    value: 'ada',
    configurable: true,
    enumerable: true,
    writable: true,
  });
});
