import { expect, test } from 'vitest';
import { keyPolicyOption } from '../../src/keys/remote/key-policy.ts';
import { pemPerKid } from '../../src/keys/remote/pem-per-kid.ts';
import { first } from '../support/remote.ts';
import { makeClock } from '../support/tokens.ts';

const FOLDER = 'https://id.example.com/';
const pem = first.publicKey.export({ type: 'spki', format: 'pem' });

/** A provider that publishes `first`, and answers `status` for every other `kid`. */
function setup(status) {
  const clock = makeClock();
  const asked = [];
  const source = pemPerKid((kid) => (kid === 'foreign' ? undefined : FOLDER + kid), {
    policy: keyPolicyOption(),
    now: clock.now,
    async fetch(url) {
      const kid = String(url).slice(FOLDER.length);
      asked.push(kid);
      return kid === 'first' ? new Response(pem) : new Response(null, { status });
    },
  });
  const find = async (kid) =>
    (await source.search(kid, false).keys).candidates(kid).map((key) => key.kid);
  return { clock, asked, find };
}

test.each([403, 404])('a %i means no such key, and pauses only unknown ones', async (status) => {
  const { clock, asked, find } = setup(status);
  expect(await find('first')).toEqual(['first']);
  for (const kid of [undefined, 'foreign', 'a']) expect(await find(kid)).toEqual([]);
  clock.advance(5);
  expect([await find('b'), await find('first')]).toEqual([[], ['first']]);
  clock.advance(2);
  await find('c');
  expect(asked).toEqual(['first', 'a', 'c']);
});

test('a failed look-up is an outage for the next unknown key too', async () => {
  const { asked, find } = setup(500);
  await expect(find('a')).rejects.toMatchObject({ code: 'provider_unavailable' });
  await expect(find('first')).rejects.toMatchObject({ code: 'provider_unavailable' });
  expect(asked).not.toContain('first');
});

test('a running look-up is shared, and another key meanwhile is an outage', async () => {
  const { asked, find } = setup(404);
  const both = Promise.all([find('first'), find('first')]);
  await expect(find('a')).rejects.toMatchObject({ code: 'provider_unavailable' });
  expect(await both).toEqual([['first'], ['first']]);
  expect(asked).toEqual(['first']);
});
