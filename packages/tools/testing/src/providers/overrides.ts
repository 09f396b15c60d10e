import { withoutFinalSlash } from '@bearerkit/core/internal';
import { DISCOVERY, discovery } from './documents.ts';
import type { CoreSettings, Provider, Routes } from './provider.ts';
import { baseUrl, first } from './setting-values.ts';

/** Serves whatever is at or under `from` at `to` as well. */
function alias(routes: Routes, from: string, to: string): Routes {
  const moved = Object.entries(routes)
    .filter(([url]) => url === from || url.startsWith(`${from}/`))
    .map(([url, answer]) => [to + url.slice(from.length), answer]);
  return { ...routes, ...Object.fromEntries(moved) };
}

/** Follows a preset's `issuer` override, as an emulator or a sovereign cloud would. */
export function withIssuer(provider: Provider, setting: unknown): Provider {
  const given = first('issuer', setting);
  const [from, to] = [withoutFinalSlash(provider.issuer), baseUrl('issuer', given)];
  // An issuer that is a bare host with a final slash, as Auth0's is, keeps that slash.
  const keepsSlash = provider.issuer === `${new URL(from).origin}/` && given === new URL(to).origin;
  const issuer = keepsSlash ? `${given}/` : given;
  const move = (url: string) => url.replace(`${from}/`, () => `${to}/`);
  const jwksUri = move(provider.jwksUri);
  const rename = (fields: Record<string, unknown>) =>
    fields.iss === provider.issuer ? { ...fields, iss: issuer } : fields;
  const { signIn } = provider;
  const moved = Object.entries(signIn?.endpoints ?? {}).map(([name, url]) => [name, move(url)]);
  return {
    ...provider,
    issuer,
    jwksUri,
    discoveryUrl: to + DISCOVERY,
    signIn: signIn && {
      ...signIn,
      endpoints: Object.fromEntries(moved),
      alsoAt: [signIn.endpoints, ...(signIn.alsoAt ?? [])],
    },
    routes: {
      ...alias(provider.routes, from, to),
      // Reached by an inner name, a provider still gives its public one.
      [from + DISCOVERY]: () => discovery(issuer, jwksUri),
      [to + DISCOVERY]: () => discovery(issuer, jwksUri),
    },
    draft(request) {
      const draft = provider.draft(request);
      return { ...draft, header: rename(draft.header), claims: rename(draft.claims) };
    },
  };
}

/** Also serves the keys and the discovery document where the app's settings look for them. */
export function withAddresses(provider: Provider, settings: CoreSettings): Provider {
  const jwksUri = settings.jwksUri ? baseUrl('jwksUri', settings.jwksUri) : provider.jwksUri;
  const routes = alias(provider.routes, provider.jwksUri, jwksUri);
  if (settings.discoveryUrl) {
    const base = baseUrl('discoveryUrl', settings.discoveryUrl);
    const url = String(settings.discoveryUrl).includes(DISCOVERY) ? base + DISCOVERY : base;
    routes[url] ??= () => discovery(provider.issuer, jwksUri);
  }
  return { ...provider, jwksUri, routes };
}
