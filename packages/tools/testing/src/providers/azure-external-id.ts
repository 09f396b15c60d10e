import { DISCOVERY, discovery } from './documents.ts';
import {
  ENTRA_TOKENS,
  EXAMPLE,
  entraDraft,
  entraEndpoints,
  entraHabits,
  entraKeySet,
  firstId,
  tenantLabel,
} from './entra.ts';
import type { Definition, Routes } from './provider.ts';
import type { OneOrMore } from './setting-values.ts';

/** A Microsoft Entra External ID tenant. */
export const azureExternalId: Definition<{
  tenantName: string;
  tenantId: string;
  clientId: OneOrMore;
}> = {
  defaults: { tenantName: 'example', tenantId: EXAMPLE.tenant, clientId: EXAMPLE.api },
  create(settings, keys) {
    const name = tenantLabel(settings.tenantName);
    const home = firstId('tenantId', settings.tenantId);
    const clientId = firstId('clientId', settings.clientId);
    // The issuer's subdomain is the GUID, whichever host was called.
    const issuerOf = (tid: string) => `https://${tid}.ciamlogin.com/${tid}/v2.0`;
    const issuer = issuerOf(home);
    const api = { clientId, home, issuerOf };
    const routes: Routes = {};
    for (const subdomain of [name, home]) {
      const base = `https://${subdomain}.ciamlogin.com/${home}`;
      routes[`${base}/v2.0${DISCOVERY}`] = () => discovery(issuer, `${base}/discovery/v2.0/keys`);
      routes[`${base}/discovery/v2.0/keys`] = entraKeySet(keys, { issuer });
    }
    return {
      ...ENTRA_TOKENS,
      title: 'External ID',
      issuer,
      jwksUri: `https://${name}.ciamlogin.com/${home}/discovery/v2.0/keys`,
      routes,
      signIn: {
        ...entraHabits(`https://${name}.ciamlogin.com/${home}`, []),
        alsoAt: [entraEndpoints(`https://${home}.ciamlogin.com/${home}`)],
      },
      draft: (request) => entraDraft(request, settings, keys.current('rsa'), api),
    };
  },
};
