import type { Claims } from '../principal/principal.ts';
import type { Denial } from '../rules/rule.ts';

/** What a Method takes over from the verifier that it is built on. */
export interface IssuerFacts {
  /** Words a rule's denial of an accepted caller in the provider's own way. */
  adjustDenial?(denial: Denial, claims: Claims): Denial;
  /** Where its credentials are checked for an ending. Internal. */
  readonly standings?: readonly object[];
  /** It may ask a `revocations` whose store `standings` cannot show. Internal. */
  readonly mayHideList?: boolean;
  /** Set where customers' own providers are among its issuers. Internal. */
  readonly trusts?: 'tenants' | 'tenants and others';
}
