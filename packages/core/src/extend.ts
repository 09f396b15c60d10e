// What authors build on. docs/extending.md shows each kind.

export type { FlowBody } from './flows/body.ts';
export { defineFlow, type RouteDefinition } from './flows/define-flow.ts';
export type { FlowCall } from './flows/flow-call.ts';
export {
  FLOW_OPTIONS,
  type FlowOptions,
  type FlowSettings,
  flowSettings,
} from './flows/flow-settings.ts';
export {
  createHandlerMount,
  type MountArguments,
  type Mounted,
  type MountHost,
} from './flows/handler-mount.ts';
export type { AuthSource } from './guard/auth-options.ts';
export type { Guard, HandlerAccess, Pipeline, QuickGuard, Verdict } from './guard/contract.ts';
export {
  createHandlerAuth,
  type HandlerAuth,
  type HandlerAuthOptions,
  type HandlerHost,
} from './guard/handler-auth.ts';
export { createPipeline } from './guard/pipeline.ts';
export type { ClaimCheck } from './jwt/claims.ts';
export type { Dialect } from './jwt/parse.ts';
export type { IssuerMatcher, KeyRestriction } from './jwt/profile.ts';
export type {
  Authenticated,
  Challenge,
  ChallengeDefaults,
  Credential,
  HeaderList,
  Refusal,
  RequestView,
} from './methods/method.ts';
export { createPrincipal, type PrincipalFields } from './principal/principal.ts';
export { sha256 } from './runtime/primitives.ts';
export { defineStore, type StoreDriver } from './store/define-store.ts';
export { type ExpiringRecord, type Records, recordDriver } from './store/record-driver.ts';
export { storeOption } from './store/store.ts';
export type { StoreOptions } from './store/store-calls.ts';
export { checkOptionNames, listOrNullOption } from './support/options.ts';
export { issuerOption } from './support/urls.ts';
export { defineUserStore } from './users/define-user-store.ts';
export type { UserChange, UserChangeOutcome, UserDriver } from './users/user-driver.ts';
export type {
  UserIdentity,
  UserPage,
  UserRecord,
  UserStore,
  UserWriteResult,
} from './users/user-store.ts';
export { withFromEnv } from './verifiers/from-env.ts';
export {
  type CommonOptions,
  checkPresetOptions,
  createPresetVerifier,
  type Preset,
} from './verifiers/jwt-verifier.ts';
export { addressOption } from './verifiers/provider-info.ts';
export type { Hint } from './verifiers/reports.ts';
