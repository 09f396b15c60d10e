import { randomId } from '../providers/claims.ts';
import type { Sender } from './event.ts';
import { asJson } from './standards.ts';

/** A webhook of Auth0's event streams, in the form of CloudEvents. */
export const eventStream: Sender = {
  types: ['account-disabled', 'account-deleted'],
  request({ type, subject, at, issuer }) {
    const isDeleted = type === 'account-deleted';
    return asJson({
      specversion: '1.0',
      id: `evt_${randomId()}`,
      source: `urn:auth0:${new URL(issuer).hostname}`,
      type: isDeleted ? 'user.deleted' : 'user.updated',
      time: new Date(at).toISOString(),
      data: { object: { user_id: subject, blocked: isDeleted ? undefined : true } },
    });
  },
};
