import { type AccountsOptions, accounts, type Mail, memoryUsers } from '@bearerkit/accounts';
import { createAuth, hasRole, memoryStore, mount, sessions } from '@bearerkit/express';
import express from 'express';
import { expect, onTestFinished } from 'vitest';
import { device, expectError } from '../../../../core/test/support/device.ts';
import { listen } from '../../../../core/test/support/listen.ts';

export const PASSWORD = 'correct horse battery';
export const NEW_PASSWORD = 'another long password';
export const ADA = { email: 'ada@example.com', password: PASSWORD };
export const BOB = { email: 'bob@example.com', password: PASSWORD };

export { device, expectError };

/** Serves accounts on Express until the test ends. `/home` needs a user, `/staff` that role. */
export async function startApp({
  store: given,
  jwt,
  hasMail = true,
  bearer = false,
  provesEmails = false,
  ...options
} = {}) {
  const app = express();
  const server = await listen(app);
  onTestFinished(() => void server.close());
  const clock = { now: Date.now() };
  const now = () => clock.now;
  const store = given ?? memoryStore({ now });
  const users = options.users ?? memoryUsers();
  const mails: Mail[] = [];
  const [notices, denied] = [[], []];
  const warnings: string[] = [];
  const common = { baseUrl: server.url, loginPage: '/sign-in', now };
  const session = sessions({ store, bearer, ...common });
  const local = accounts({
    ...(jwt ? { jwt: { store, ...jwt }, ...common } : { sessions: session }),
    users,
    ...(hasMail && {
      sendMail: (mail) => mails.push(mail),
      sendNotice: ({ type }) => notices.push(type),
    }),
    // Most tests start from a registration that signs in.
    ...(!provesEmails && { requireVerifiedEmail: false }),
    resetWaitSeconds: 0,
    onDenied: (error) => denied.push(error),
    onEvent: ({ hint }) => warnings.push(hint),
    ...options,
  } as AccountsOptions);
  const auth = createAuth(local);
  app.use(jwt ? mount(local) : mount(session, local));
  app.get('/home', auth.require(), (req, res) => res.json(auth.principal(req)));
  app.get('/staff', auth.require(hasRole('staff')), (_req, res) => res.json({}));
  app.post('/notes', auth.require(), (_req, res) => res.json({}));

  async function enter(path: string, fields: object) {
    const client = device(server.url);
    const answer = await client.post(path, fields);
    expect(answer.body).toHaveProperty('user.id');
    const { id } = answer.body.user;
    return { ...client, id, path: `/auth/users/${id}` };
  }
  return {
    ...{
      app,
      url: server.url,
      clock,
      store,
      users,
      mails,
      notices,
      denied,
      warnings,
      session,
      local,
    },
    device: (headers?: Record<string, string>) => device(server.url, headers),
    register: (fields: object = ADA) => enter('/auth/register', fields),
    login: (fields: object = ADA) => enter('/auth/login', fields),
    async admin() {
      const root = { email: 'root@example.com', password: PASSWORD };
      await local.createUser({ ...root, roles: ['admin'] });
      return enter('/auth/login', root);
    },
    /** Stands for an API key that the user gets now. Gives the function that says if it has ended. */
    async keyOf(subject: string) {
      const [standing] = local.standings;
      const names = [{ issuer: local.issuer, subject }];
      const key = { kind: 'key', names, issued: await standing.issue(names) };
      return () => standing.hasEnded(key);
    },
    tryLogin: (fields: object) => device(server.url).post('/auth/login', fields),
    lastToken: () => new URL(mails.at(-1).url).searchParams.get('token'),
    async askReset(email = ADA.email) {
      expect((await device(server.url).post('/auth/forgot-password', { email })).status).toBe(202);
      return new URL(mails.at(-1).url).searchParams.get('token');
    },
  };
}
