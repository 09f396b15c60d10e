import { createPrincipal } from '@bearerkit/core/extend';
import { hasClaim, hasIssuer, mount } from '@bearerkit/express';
import { login } from '@bearerkit/login';
import { expect, onTestFinished, test } from 'vitest';
import { ADA, startApp } from '../../../../packages/flows/accounts/test/support/app.ts';
import { Visitor } from '../../../../packages/flows/login/test/support/visitor.ts';
import { CLIENT_SECRET, startLoginProvider, TOKEN_SECONDS } from '../login/support/provider.ts';

/** The provider knows Ada by the same email, and has verified it. */
async function startWithProvider(onLogin?, options = {}) {
  const app = await startApp(options);
  const idp = await startLoginProvider(app.url, ['work']);
  onTestFinished(idp.close);
  const client = { issuer: idp.issuer, clientId: 'work', clientSecret: CLIENT_SECRET };
  app.app.use(
    mount(
      login({ name: 'work', ...client, sessions: app.session, onLogin: onLogin ?? app.local.link }),
    ),
  );
  /** `from` is a device whose cookie the browser has. */
  async function throughProvider(from?) {
    const visitor = new Visitor(app.url);
    if (from) visitor.jar().set(...from.held.cookie.split('='));
    const { location } = await visitor.signIn();
    return { location, ...app.device({ cookie: visitor.cookie() }) };
  }
  return { ...app, idp, throughProvider };
}

const outsider = (fields = {}) =>
  createPrincipal({ issuer: 'https://id.example.com', subject: '1', email: ADA.email, ...fields });

test('by password and through a provider, one person is one user', async () => {
  const app = await startWithProvider();
  const ada = await app.register();
  await ada.post('/auth/verify-email', { token: app.lastToken() });
  expect((await app.throughProvider()).location).toBe('/sign-in?error=link_required');
  await app.throughProvider(await app.login());
  const linked = await app.throughProvider();
  expect((await linked.get('/home')).body).toMatchObject({
    issuer: app.local.issuer,
    subject: ada.id,
  });
  await app.local.updateUser(ada.id, { roles: ['staff'] });
  expect(await linked.status('/staff')).toBe(200);
  app.clock.now += TOKEN_SECONDS * 1000;
  expect([await linked.status('/staff'), app.idp.issued.length]).toEqual([200, 4]);
  await ada.post('/auth/logout', { everywhere: true });
  expect(await linked.status()).toBe(401);
});

test('a newcomer gets a user without a password, whose deletion ends the session', async () => {
  const app = await startWithProvider();
  const ada = await app.throughProvider();
  const { user, can } = (await ada.get('/auth/account')).body;
  expect(user).toMatchObject({ email: ADA.email, emailVerified: true, hasPassword: false });
  expect(can.changePassword).toBe(false);
  await app.users.delete(user.id);
  expect(await ada.status()).toBe(401);
});

test("registering somebody else's email first gives no hold on them", async () => {
  const app = await startWithProvider();
  const earlier = await app.register();
  await app.device().post('/auth/verify-email', { token: app.lastToken() });
  const { user } = (await (await app.throughProvider()).get('/auth/account')).body;
  expect(user).toMatchObject({ email: ADA.email, emailVerified: true, hasPassword: false });
  expect([user.id === earlier.id, await earlier.status()]).toEqual([false, 401]);
});

test('an email that the provider has not verified neither matches nor is stored', async () => {
  const { local } = await startApp();
  const first = await local.link(outsider({ roles: ['admin'] }));
  expect(first).toMatchObject({ email: undefined, roles: [] });
  await local.createUser({ email: ADA.email, emailVerified: true });
  expect((await local.link(outsider())).subject).toBe(first.subject);
  for (const emailVerified of [undefined, false, 'false', 'yes', 1]) {
    await expect(local.link(outsider({ subject: '2', emailVerified }))).rejects.toMatchObject({
      code: 'email_unverified',
    });
  }
});

test('a closed registration is closed to a provider too, but not to users who exist', async () => {
  const app = await startWithProvider(undefined, { access: { register: 'nobody' } });
  expect((await app.throughProvider()).location).toBe('/sign-in?error=forbidden');
  expect((await app.users.list()).users).toEqual([]);
  await app.local.createUser({ ...ADA, emailVerified: true });
  await app.throughProvider(await app.login());
  expect(await (await app.throughProvider()).status()).toBe(200);
});

test('rules can admit by provider alone, and keep a barred user out', async () => {
  const { issuer } = outsider();
  const fromProvider = hasClaim('iss', issuer);
  const login = (caller, request) =>
    !request.target.roles.includes('barred') && fromProvider(caller, request);
  const app = await startApp({
    access: { register: 'nobody', newcomer: hasIssuer(issuer), login },
  });
  expect((await app.device().post('/auth/register', ADA)).status).toBe(403);
  const ada = outsider({ emailVerified: true, claims: { iss: issuer } });
  const { subject } = await app.local.link(ada);
  await app.local.updateUser(subject, { password: ADA.password });
  expect((await app.tryLogin(ADA)).status).toBe(403);
  await app.local.updateUser(subject, { roles: ['barred'] });
  await expect(app.local.link(ada)).rejects.toMatchObject({ code: 'forbidden' });
});

test('a new email and password together take an account back from its providers', async () => {
  const app = await startApp();
  const holder = outsider({ email: 'holder@example.com', emailVerified: true });
  const { subject } = await app.local.link(holder);
  await (await app.admin()).patch(`/auth/users/${subject}`, { ...ADA, emailVerified: true });
  expect((await app.local.link(holder)).subject).not.toBe(subject);
});

test('a user without an email is never marked as verified', async () => {
  const { local } = await startApp();
  const { subject } = await local.link(outsider());
  await local.updateUser(subject, { emailVerified: true });
  expect((await local.link(outsider())).emailVerified).toBe(false);
});

test('first sign-ins at the same time make one user', async () => {
  const { local, users } = await startApp();
  const subjects = ['1', '1', '1', '1'];
  const results = await Promise.all(
    subjects.map((subject) => local.link(outsider({ subject, emailVerified: true }))),
  );
  expect(new Set(results.map(({ subject }) => subject)).size).toBe(1);
  expect((await users.list()).users.map(({ identities }) => identities.length)).toEqual([1]);
});

test("without `link`, a provider's subject and roles count for nothing here", async () => {
  let id = '';
  const app = await startWithProvider(() => ({ subject: id, roles: ['admin'] }));
  ({ id } = await app.register());
  const visitor = await app.throughProvider();
  expect([await visitor.status('/auth/me'), await visitor.status()]).toEqual([200, 401]);
  for (const path of ['/auth/account', '/auth/users', `/auth/users/${id}`]) {
    expect(await visitor.status(path)).toBe(403);
  }
});

test('`endAccess` ends a linked session that `onLogin` has renamed', async () => {
  const app = await startWithProvider(async (principal) => ({
    ...(await app.local.link(principal)),
    subject: 'renamed',
  }));
  const ada = await app.throughProvider();
  const { subject } = (await ada.get('/home')).body;
  await app.local.endAccess(subject);
  expect(await ada.status()).toBe(401);
});

test('a flag that `onLogin` copies to another email links nobody, even if the copy is frozen', async () => {
  const app = await startWithProvider((principal, context) =>
    app.local.link(Object.freeze({ ...principal, email: 'boss@example.com' }), context),
  );
  const boss = await app.local.createUser({ email: 'boss@example.com', emailVerified: true });
  const visitor = await app.throughProvider();
  expect((await visitor.get('/home')).body?.subject).not.toBe(boss.id);
  expect(await visitor.status()).toBe(401);
});

test('nor does such a flag give a newcomer that email', async () => {
  const app = await startWithProvider((principal, context) =>
    app.local.link(Object.freeze({ ...principal, email: 'boss@example.com' }), context),
  );
  const { body } = await (await app.throughProvider()).get('/home');
  expect(body).toMatchObject({ issuer: app.local.issuer, emailVerified: false });
  expect(await app.local.findUser('boss@example.com')).toBeUndefined();
});
