import { randomUUID } from 'node:crypto';
import type { SigningKey } from '../keys/signing-key.ts';
import { randomId } from '../providers/claims.ts';
import { plainKid } from '../providers/documents.ts';
import type { Sender, Senders } from './event.ts';
import { asJson, detailsOf, EVENT_NAMES, eventToken, pushed, userId } from './standards.ts';

const LOG_EVENTS = {
  'session-revoked': 'user.session.clear',
  'credential-change': 'user.account.update_password',
  'account-disabled': 'user.lifecycle.deactivate',
  'account-deleted': 'user.lifecycle.delete.initiated',
};

const eventHook: Sender = {
  types: [...(Object.keys(LOG_EVENTS) as (keyof typeof LOG_EVENTS)[]), 'verification'],
  request({ type, subject, at, iat, issuer }) {
    if (type === 'verification') {
      return { method: 'GET', headers: { 'x-okta-verification-challenge': randomId() } };
    }
    const event = {
      uuid: randomUUID(),
      published: new Date(at).toISOString(),
      eventType: LOG_EVENTS[type],
      outcome: { result: 'SUCCESS' },
      // The admin who did it, whose own access goes on.
      actor: { id: '00u1adm1n2b3c4d5e6f7', type: 'User', alternateId: 'admin@example.com' },
      target: [{ id: subject, type: 'User', alternateId: 'ada@example.com' }],
    };
    return asJson({
      eventType: 'com.okta.event_hook',
      eventId: randomUUID(),
      eventTime: new Date(iat * 1000).toISOString(),
      source: `${new URL(issuer).origin}/api/v1/eventHooks/who1b2c3d4e5f6g7h8i9`,
      data: { events: [event] },
    });
  },
};

/** Okta's events come from the org, under its own key, and not from an authorization server. */
export function oktaEvents(org: string, orgKey: () => SigningKey): Senders {
  const signer = (typ: string) => ({ key: orgKey(), header: { typ, kid: plainKid(orgKey()) } });
  return {
    'shared-signals': {
      types: ['session-revoked', 'credential-change', 'verification'],
      request(given, sign) {
        const event = { ...given, issuer: org };
        const user = userId(event);
        // The subject is inside the event, and the time is in milliseconds.
        const subject = event.type === 'session-revoked' ? { user } : user;
        const details = { subject, event_timestamp: event.at, ...detailsOf(event) };
        const events = { [EVENT_NAMES[event.type]]: event.type === 'verification' ? {} : details };
        return pushed(sign({ ...eventToken(event, { events }), ...signer('secevent+jwt') }));
      },
    },
    'universal-logout': {
      types: ['session-revoked'],
      names: ['email'],
      request(given, sign) {
        const event = { ...given, issuer: org };
        const iat = Math.floor(event.at / 1000);
        const times = { iat, nbf: iat - 300, exp: iat + 300 };
        const proof = eventToken(event, { sub: event.clientId, ...times });
        const token = sign({ ...proof, ...signer('global-token-revocation+jwt') });
        return asJson({ sub_id: userId(event) }, { authorization: `Bearer ${token}` });
      },
    },
    'event-hook': eventHook,
  };
}
