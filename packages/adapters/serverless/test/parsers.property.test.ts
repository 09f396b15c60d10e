import { serializeCookie } from '@bearerkit/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eventView } from '../src/aws/event.ts';
import { toCookie } from '../src/azure/result.ts';
import { flowHeaders, forwardedAddress } from '../src/headers.ts';

const settings = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };
const text = fc.string({ unit: 'grapheme', maxLength: 40 });
const anyText = fc.string({ unit: 'binary' });

test('a cookie keeps its value and its attributes', () => {
  const property = fc.property(text, fc.boolean(), fc.nat(), (value, secure, maxAge) => {
    const header = serializeCookie('id', value, { secure, maxAgeSeconds: maxAge });
    const expected = {
      name: 'id',
      value,
      path: '/',
      maxAge,
      secure: secure || undefined,
      httpOnly: true,
      sameSite: 'Lax',
    };
    expect(toCookie(header)).toEqual(expected);
  });
  fc.assert(property, settings);
});

test('no text gives a cookie that Azure would throw on', () => {
  const property = fc.property(anyText, anyText, anyText, (pair, expires, maxAge) => {
    const cookie = toCookie(`${pair}; Expires=${expires}; Max-Age=${maxAge}`);
    expect(cookie.expires?.getTime()).not.toBeNaN();
    expect(cookie.maxAge).not.toBeNaN();
  });
  fc.assert(property, settings);
});

test('nothing that a client sends changes its address', () => {
  const property = fc.property(
    anyText,
    fc.ipV4(),
    fc.ipV6(),
    fc.nat(65_535),
    (sent, v4, v6, port) => {
      const added = [v4, `${v4}:${port}`, v6, `[${v6}]:${port}`];
      expect(added.map((last) => forwardedAddress(`${sent}, ${last}`))).toEqual([v4, v4, v6, v6]);
    },
  );
  fc.assert(property, settings);
});

test('a decoded query is encoded back to the same values', () => {
  const property = fc.property(text, fc.array(text, { minLength: 1 }), (name, values) => {
    const event = {
      httpMethod: 'GET',
      path: '/',
      multiValueQueryStringParameters: { [name]: values },
    };
    expect(new URLSearchParams(eventView(event).url.slice(1)).getAll(name)).toEqual(values);
  });
  fc.assert(property, settings);
});

test('no header keeps a flow from getting the others', () => {
  const property = fc.property(anyText, anyText, (name, value) => {
    const headers = flowHeaders([
      [name, value],
      ['x-other', value],
      ['origin', 'https://a.example'],
    ]);
    expect(headers.get('origin')).toBe('https://a.example');
  });
  fc.assert(property, settings);
});
