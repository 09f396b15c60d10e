import { hasGroup, hasRole, memoryStore, revocations } from '@bearerkit/core';
import { createPrincipal, defineFlow } from '@bearerkit/core/extend';
import { sessionsOption } from '@bearerkit/core/internal';
import { mount } from '@bearerkit/express';
import { describe, expect, test } from 'vitest';
import { ADA, BOB, expectError, NEW_PASSWORD, PASSWORD, startApp } from './support/app.ts';
import { codeAt } from './support/authenticators.ts';

const SECRET = 'JBSWY3DPEHPK3PXP';
const issuer = 'https://id.example.com';
const providerDomains = { [`${issuer}/`]: 'Example.com' };

/** Gives the id of the account that `link` opens in this browser, or the code of its refusal. */
function arrive({ local, url }, fields = {}, browser = undefined) {
  const person = { issuer, subject: 'ada', email: ADA.email, emailVerified: true, ...fields };
  const request = new Request(url, { headers: { cookie: browser?.held.cookie ?? '' } });
  return local.link(createPrincipal(person), { request }).then(
    ({ subject }) => subject,
    ({ code }) => code,
  );
}

async function withAda(options = {}) {
  const app = await startApp({ provesEmails: true, ...options });
  await app.local.createUser({ ...ADA, emailVerified: true });
  return { app, ada: await app.login() };
}

describe('an existing account opens', () => {
  test('only in a browser that has just signed in to it', async () => {
    const { app, ada } = await withAda();
    await app.local.createUser({ ...BOB, emailVerified: true });
    expect(await arrive(app)).toBe('link_required');
    expect(await arrive(app, {}, await app.login(BOB))).toBe('link_required');
    expect(await arrive(app, { emailVerified: false }, ada)).toBe('email_unverified');
    app.clock.now += 301_000;
    expect(await arrive(app, {}, ada)).toBe('link_required');
    await ada.post('/auth/confirm', { password: PASSWORD });
    expect([await arrive(app, {}, ada), await arrive(app)]).toEqual([ada.id, ada.id]);
    expect(app.notices).toEqual(['provider-linked']);
  });

  test('or to the provider that owns its domain, for one of its users', async () => {
    const { app, ada } = await withAda({ providerDomains });
    const email = 'ada@sub.example.com';
    await app.local.createUser({ email, emailVerified: true });
    expect(await arrive(app, { email })).toBe('link_required');
    expect(await arrive(app, { issuer: 'https://other.example' })).toBe('link_required');
    expect(await arrive(app)).toBe(ada.id);
    expect(await arrive(app, { subject: 'successor' }, ada)).toBe('identity_taken');
  });

  test('but not one whose password a stranger may have chosen', async () => {
    const app = await startApp({ providerDomains });
    const invited = await app.local.createUser({ email: BOB.email });
    const squatter = await app.register();
    expect(await arrive(app, { subject: 'bob', email: BOB.email })).toBe(invited.id);
    expect(await arrive(app)).not.toBe(squatter.id);
    expect(await squatter.status()).toBe(401);
  });
});

describe('an account that loses its address to a provider', () => {
  test('still opens with its password, and without the address', async () => {
    const app = await startApp({ hasMail: false });
    const { id } = await app.register();
    const newId = await arrive(app);
    expect((await app.local.findUser(ADA.email)).id).toBe(newId);
    const old = await app.login();
    expect([old.id, (await old.get('/home')).body.email]).toEqual([id, undefined]);
    expect((await old.get('/auth/links')).body.links).toEqual([]);
  });

  test('gets it back by proving it', async () => {
    const app = await startApp({ provesEmails: true });
    const { id } = await app.local.createUser(ADA);
    const newId = await arrive(app);
    expectError(await app.tryLogin(ADA), 403, 'email_unverified');
    await app.device().post('/auth/verify-email', { token: app.lastToken(), password: PASSWORD });
    expect((await (await app.login()).get('/home')).body).toMatchObject({
      subject: id,
      email: ADA.email,
    });
    expect(await arrive(app)).toBe(newId);
  });

  test('is linked instead where the browser is signed in to it', async () => {
    const app = await startApp({ hasMail: false });
    const ada = await app.register();
    expect(await arrive(app, {}, ada)).toBe(ada.id);
    expect((await ada.get('/home')).body.emailVerified).toBe(true);
  });
});

test('a user sees their links, and removes one with the password', async () => {
  const { app, ada } = await withAda();
  const other = await app.login();
  await arrive(app, {}, ada);
  const { links } = (await ada.get('/auth/links')).body;
  expect(links).toEqual([{ id: expect.any(String), issuer, subject: 'ada' }]);
  expect((await ada.get(ada.path)).body.links).toEqual(links);
  const remove = (id, fields) => ada.post(`/auth/links/${id}/delete`, fields);
  expectError(await remove('none'), 404, 'link_not_found');
  expectError(await remove(links[0].id), 400, 'request_invalid', 'password');
  await remove(links[0].id, { password: PASSWORD });
  expect([await ada.status(), await other.status(), await arrive(app)]).toEqual([
    200,
    401,
    'link_required',
  ]);
});

test.each([
  [
    'a reset',
    async (app) =>
      app
        .device()
        .post('/auth/reset-password', { token: await app.askReset(), password: NEW_PASSWORD }),
  ],
  ["an admin's new email", (app, id) => app.local.updateUser(id, { email: BOB.email })],
])('%s removes the links', async (_what, act) => {
  const { app, ada } = await withAda();
  await arrive(app, {}, ada);
  await act(app, ada.id);
  expect(await arrive(app)).not.toBe(ada.id);
});

test("a provider's user whose link was removed cannot end the owner's keys", async () => {
  const { app, ada } = await withAda();
  await arrive(app, {}, ada);
  await app.local.takeBack(ada.id);
  const hasEnded = await app.keyOf(ada.id);
  await app.local.deleteUser(await arrive(app, { email: BOB.email }));
  expect(await hasEnded()).toBe(false);
});

test('no reset gives a password to a user who has only a provider', async () => {
  const app = await startApp({ providerDomains });
  await app.local.createUser({ email: ADA.email, emailVerified: true });
  const token = await app.askReset();
  await arrive(app);
  expectError(
    await app.device().post('/auth/reset-password', { token, password: PASSWORD }),
    400,
    'link_invalid',
    'token',
  );
  expect([await app.askReset(), app.mails.length]).toEqual([token, 1]);
});

test("`requireSecondFactor` sees the provider's groups, and `newcomer` no unverified email", async () => {
  const app = await startApp({
    totp: { name: 'Shop', encryptionKey: Buffer.alloc(32) },
    requireSecondFactor: hasGroup('finance'),
    access: { newcomer: ({ email }) => email === ADA.email, list: hasRole('support') },
  });
  expect(await arrive(app, { emailVerified: false })).toBe('forbidden');
  expect(await arrive(app, { groups: ['finance'] })).toBe('second_factor_setup_required');
});

test('a provider’s subject is not that of another provider', async () => {
  const app = await startApp();
  const id = await arrive(app);
  expect(await arrive(app, { issuer: 'https://other.example' })).toBe('link_required');
  expect(await arrive(app)).toBe(id);
});

test('an outage while the browser’s session is read is no reason to displace a user', async () => {
  const inner = memoryStore();
  let isDown = false;
  const get = (key) => (isDown && key.startsWith('session:') ? Promise.reject() : inner.get(key));
  const app = await startApp({ store: { ...inner, get }, hasMail: false });
  const ada = await app.register();
  isDown = true;
  expect(await arrive(app, {}, ada)).toBe('store_unavailable');
  expect((await app.local.findUser(ADA.email)).id).toBe(ada.id);
});

test('a change of email takes no address from a user who has only a provider', async () => {
  const app = await startApp();
  const [id, bob] = [await arrive(app), await app.register(BOB)];
  await bob.patch(bob.path, { email: ADA.email, currentPassword: PASSWORD });
  expect((await bob.post('/auth/verify-email', { token: app.lastToken() })).status).toBe(409);
  expect((await app.local.findUser(ADA.email)).id).toBe(id);
});

/** Signs a browser in as a login does. `more` is laid over the new session. */
async function throughProvider(app, person, more = {}) {
  const control = sessionsOption('sessions', app.session);
  async function handle(call) {
    const login = { name: 'login', request: call.request };
    const { flowData, ...fields } = await app.local.link(createPrincipal(person), login);
    const principal = createPrincipal(fields);
    return call.json(await control.start(call, { principal, flowData, ...more }));
  }
  app.app.use(mount(defineFlow(control.settings, [{ method: 'POST', path: '/in', handle }])));
  const browser = app.device();
  await browser.post('/auth/in');
  return browser;
}

test.each([
  ['a second factor', { totpSecret: SECRET }, 'login/second-factor'],
  ['a renewal', {}, 'confirm'],
])('the end that a login gave its session outlasts %s', async (_name, factor, route) => {
  const app = await startApp({ totp: { name: 'Shop', encryptionKey: Buffer.alloc(32) } });
  const person = { issuer, subject: 'ada' };
  await app.local.createUser({ ...ADA, ...factor, identities: [person] });
  const endsAt = app.clock.now + 100_000;
  const ada = await throughProvider(app, person, { endsAt });
  const proof = factor.totpSecret ? { code: codeAt(SECRET, app.clock.now) } : ADA;
  expect((await ada.post(`/auth/${route}`, proof)).status).toBe(200);
  expect(await ada.status()).toBe(200);
  app.clock.now = endsAt;
  expect(await ada.status()).toBe(401);
});

describe('a user with two providers and no password', () => {
  async function signedIn(secondsAgo) {
    const app = await startApp();
    const identities = [issuer, 'https://other.example'].map((each) => ({
      issuer: each,
      subject: 'ada',
    }));
    await app.local.createUser({ email: ADA.email, identities });
    const claims = { auth_time: Math.floor(app.clock.now / 1000) - secondsAgo };
    const ada = await throughProvider(app, { ...identities[0], claims });
    const links = async () => (await ada.get('/auth/links')).body.links;
    const remove = async (position) =>
      ada.post(`/auth/links/${(await links())[position].id}/delete`);
    return { ada, links, remove };
  }

  test('removes one link, and not the last', async () => {
    const { links, remove } = await signedIn(0);
    expect((await remove(1)).status).toBe(200);
    expect(await links()).toMatchObject([{ issuer }]);
    expectError(await remove(0), 409, 'last_link');
  });

  test('removes none on an old sign-in at the provider', async () => {
    expectError(await (await signedIn(301)).remove(1), 403, 'fresh_proof_required');
  });

  test('cannot give themself a password', async () => {
    const { ada } = await signedIn(0);
    const answer = await ada.post('/auth/change-password', { password: NEW_PASSWORD });
    expectError(answer, 403, 'password_wrong', 'currentPassword');
  });
});

test('a second provider joins the account of a first', async () => {
  const app = await startApp({ providerDomains });
  const identities = [{ issuer: 'https://other.example', subject: 'ada' }];
  const proven = await app.local.createUser({ email: ADA.email, emailVerified: true, identities });
  expect(await arrive(app)).toBe(proven.id);
});

test('no provider is linked to an account that was taken back meanwhile', async () => {
  let rival;
  const login = async () => {
    const act = rival;
    rival = undefined;
    await act?.();
    return true;
  };
  const { app, ada } = await withAda({ providerDomains, access: { login } });
  rival = () => app.local.updateUser(ada.id, { email: BOB.email });
  expect(await arrive(app)).toBe('link_required');
});

test.each([
  ['was made with it', (app) => arrive(app)],
  [
    'has linked it',
    async (app) => (await app.local.createUser({ email: ADA.email })) && arrive(app),
  ],
])(
  'a script without the users ends, by a provider’s name, an account that %s',
  async (_name, make) => {
    const app = await startApp({ providerDomains });
    const hasEnded = await app.keyOf(await make(app));
    await revocations({ store: { ...app.store } }).revokeSubject({ issuer, subject: 'ada' });
    expect(await hasEnded()).toBe(true);
  },
);
