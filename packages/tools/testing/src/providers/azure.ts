import { ConfigError } from '@bearerkit/core';
import { choiceOption } from '@bearerkit/core/internal';
import { DISCOVERY, discovery } from './documents.ts';
import {
  ENTRA_TOKENS,
  EXAMPLE,
  entraDraft,
  entraEndpoints,
  entraHabits,
  entraKeySet,
  firstId,
} from './entra.ts';
import type { Definition, Routes } from './provider.ts';
import { firstIfSet, type OneOrMore } from './setting-values.ts';

const CLOUDS = {
  public: { login: 'login.microsoftonline.com', sts: 'sts.windows.net' },
  usGovernment: { login: 'login.microsoftonline.us', sts: 'sts.windows.net' },
  china: { login: 'login.partner.microsoftonline.cn', sts: 'sts.chinacloudapi.cn' },
};
const ANY_TENANT = ['common', 'organizations'];
const PERSONAL_ACCOUNTS = '9188040d-6c67-4c5b-b112-36a304b66dad';

function homeTenant(tenantId: string, allowed: unknown): string {
  if (tenantId === 'consumers') return PERSONAL_ACCOUNTS;
  if (!ANY_TENANT.includes(tenantId)) return tenantId;
  const listed =
    typeof allowed === 'function' ? 'any' : firstId('allowedTenants', allowed ?? 'any');
  return listed === 'any' ? EXAMPLE.tenant : listed;
}

/** Microsoft Entra ID, for one tenant or many. */
export const azure: Definition<
  { tenantId: string; clientId: OneOrMore },
  {
    audience?: OneOrMore;
    allowedTenants?: OneOrMore | ((tenantId: string) => unknown);
    cloud?: 'public' | 'usGovernment' | 'china';
  },
  { version?: 1 | 2 }
> = {
  defaults: { tenantId: EXAMPLE.tenant, clientId: EXAMPLE.api },
  create(settings, keys) {
    const cloud = choiceOption('cloud', settings.cloud, ['public', 'usGovernment', 'china']);
    const { login, sts } = CLOUDS[cloud];
    const tenantId = firstId('tenantId', settings.tenantId);
    const home = homeTenant(tenantId, settings.allowedTenants);
    const clientId = firstId('clientId', settings.clientId);
    const appIdUri = firstIfSet('audience', settings.audience) ?? `api://${clientId}`;
    const instance = { cloud_instance_name: login.replace('login.', '') };
    const v1Issuer = (tid: string) => `https://${sts}/${tid}/`;
    const v2Issuer = (tid: string) => `https://${login}/${tid}/v2.0`;

    function routesOf(path: string): Routes {
      const tid = (segment: string) =>
        ANY_TENANT.includes(path) ? '{tenantid}' : homeTenant(segment || path, undefined);
      const at = (segment = '') => `https://${login}/${segment || path}`;
      return {
        [at() + DISCOVERY]: (segment) =>
          discovery(v1Issuer(tid(segment)), `${at(segment)}/discovery/keys`, instance),
        [`${at()}/v2.0${DISCOVERY}`]: (segment) =>
          discovery(v2Issuer(tid(segment)), `${at(segment)}/discovery/v2.0/keys`, instance),
        [`${at()}/discovery/keys`]: entraKeySet(keys, instance),
        [`${at()}/discovery/v2.0/keys`]: (segment) =>
          entraKeySet(keys, { ...instance, issuer: v2Issuer(tid(segment)) })(),
      };
    }

    const paths = [tenantId, ...ANY_TENANT, ANY_TENANT.includes(tenantId) ? '*' : home];
    return {
      ...ENTRA_TOKENS,
      title: 'Entra ID',
      issuer: v2Issuer(home),
      jwksUri: `https://${login}/${tenantId}/discovery/v2.0/keys`,
      discoveryUrl: `https://${login}/${tenantId}/v2.0${DISCOVERY}`,
      routes: Object.assign({}, ...paths.map(routesOf)),
      signIn: {
        ...entraHabits(`https://${login}/${tenantId}`, [appIdUri]),
        alsoAt: [entraEndpoints(`https://${login}/${ANY_TENANT.includes(tenantId) ? '*' : home}`)],
      },
      variants: ['version'],
      draft(request) {
        const { shape, version = 2 } = request;
        if (version !== 1 && version !== 2) throw new ConfigError('version', 'must be 1 or 2.');
        const issuerOf = version === 1 ? v1Issuer : v2Issuer;
        const draft = entraDraft(request, settings, keys.current('rsa'), {
          clientId,
          home,
          issuerOf,
        });
        if (version === 2) return draft;
        const { azp: appid, azpacr: appidacr, preferred_username: upn, ...common } = draft.claims;
        const aud = request.audience ?? (shape === 'id' ? clientId : appIdUri);
        const { kid, ...header } = draft.header;
        const claims = { ...common, aud, appid, appidacr, upn, ver: '1.0' };
        return { ...draft, header: { ...header, x5t: kid, kid }, claims };
      },
    };
  },
};
