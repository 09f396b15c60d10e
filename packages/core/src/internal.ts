// For bearerkit's own packages, which pin core's exact version. Any release may change it.

export { LRUCache } from 'lru-cache';
export { asUnavailable } from './errors/auth-error.ts';
export { quote } from './errors/quote.ts';
export {
  createFlowRouter,
  type FlowContext,
  type FlowRoute,
  flowRoutes,
  MAX_BODY_BYTES,
} from './flows/flow.ts';
export { invalidField } from './flows/flow-error.ts';
export {
  closingIfUnread,
  type FetchLikeMessage,
  fetchFlowRequest,
  NO_ORIGIN,
  readFlowBody,
  toFlowRequest,
} from './flows/flow-request.ts';
export { FLOW_OPTIONS, pageOption } from './flows/flow-settings.ts';
export { localPath, withParameters } from './flows/local-path.ts';
export {
  type ClaimsOf,
  joinMethods,
  refuseIdleRules,
  toMethods,
  type UserOf,
} from './guard/auth-options.ts';
export {
  connectionWatcher,
  type WatchConnection,
  type WebSocketLike,
  watchWebSocket,
} from './guard/connections.ts';
export {
  declarationOf,
  demandOf,
  withDemandOf,
} from './guard/demand.ts';
export { type CallerProperties, exposeCaller } from './guard/expose-caller.ts';
export { type FetchLikeRequest, fetchRequestView } from './guard/fetch-view.ts';
export {
  anyRequestView,
  graphqlExtensions,
  graphqlSocketView,
} from './guard/graphql.ts';
export { checkHandler } from './guard/handler-auth.ts';
export { refusalOf } from './guard/refusal.ts';
export {
  type AvoidanceCheck,
  avoidanceCheck,
  type ClosedApp,
  type Framework,
  protectApp,
  routesOfApp,
} from './guard/routes/apps.ts';
export {
  type Cures,
  refuseOpenRoutes,
  routeDeclarations,
} from './guard/routes/open-routes.ts';
export { PathIndex } from './guard/routes/path-index.ts';
export { joinPaths, keysOf } from './guard/routes/path-patterns.ts';
export {
  type Declarations,
  type FoundRoute,
  flowRoutesOf,
  isUndeclared,
  routeTable,
  withFlowRoutes,
} from './guard/routes/route-table.ts';
export type { Middleware as ReadMiddleware, RouterReader } from './guard/routes/router-reader.ts';
export { forMethod, type Row, rowOf, spellingsOf } from './guard/routes/rows.ts';
export { oddSpellingRefusal, pathOf } from './guard/routes/spellings.ts';
export { notePassed, type Protection, type Visit } from './guard/routes/visit.ts';
export { withBearerRefusal } from './guard/scope-challenge.ts';
export { issuePath, type StandardSchema, schemaOption } from './jwt/app-checks.ts';
export { clientCheck } from './jwt/claims.ts';
export { logoutTokenCheck } from './jwt/logout-token.ts';
export { KEY_OPTIONS } from './keys/key-options.ts';
export { pemPerKid } from './keys/remote/pem-per-kid.ts';
export { httpNameOption, readCookie } from './methods/cookies.ts';
export { forAnotherMethod, oauthChallenge } from './methods/method.ts';
export { trustedOriginsOption } from './methods/origin-check.ts';
export { hostCookieName, serializeCookie } from './methods/set-cookie.ts';
export {
  parseAnswer,
  readTokenAnswer,
  type TokenAnswer,
  tokenIn,
  withStandardMembers,
} from './outbound/answers.ts';
export { inBackground } from './outbound/background.ts';
export {
  type ClientAuthentication,
  type ClientAuthOptions,
  clientAuthentication,
  publicClient,
} from './outbound/client-authentication.ts';
export {
  type HookDeadline,
  type HookOptions,
  hookDeadline,
  timeoutOption,
  within,
} from './outbound/deadline.ts';
export { discover, discoveredUrl, discoveryCache, discoveryUrls } from './outbound/discovery.ts';
export {
  type Fetch,
  fetchFailureReason,
  fetchOption,
  readText,
} from './outbound/fetch-document.ts';
export { ENDPOINT_OPTIONS, type OAuthEndpoint, oauthEndpoint } from './outbound/oauth-endpoint.ts';
export {
  badStatus,
  type ProviderRequests,
  providerRequests,
} from './outbound/provider-requests.ts';
export {
  asVerified,
  type CallerName,
  type CredentialFacts,
  credentialOf,
  distinctNames,
  type Issued,
  isSameName,
  namesOf,
  originOf,
  withOrigin,
} from './principal/as-verified.ts';
export {
  applyHook,
  overlay,
  rememberVouchedEmail,
  vouchedEmailOf,
} from './principal/hook-changes.ts';
export { flagOf, standardMapping } from './principal/principal.ts';
export { described, descriptionOf, scopesToAskFor, withReason } from './rules/description.ts';
export { withRequest } from './rules/rule.ts';
export type {
  Delivery,
  FlowSession,
  LoginResult,
  NewSession,
  OnLogin,
  SessionContribution,
  SessionControl,
  SessionParticipant,
  StartedSession,
} from './sessions/contract.ts';
export { asksForPage } from './sessions/session-method.ts';
export { sessionsOption } from './sessions/sessions.ts';
export { CENTURY_SECONDS } from './standing/endings.ts';
export type { Person } from './standing/joined.ts';
export { randomId } from './standing/marks.ts';
export { accessEnded, joinStandings, type Standing, standingOf } from './standing/standing.ts';
export { updateRecord } from './standing/update-record.ts';
export {
  type BoundedOperation,
  boundedOperations,
  pause,
  type TimeoutOptions,
} from './store/bounded-operations.ts';
export { type Awaitable, isPromise, notify } from './support/awaitable.ts';
export { fromBase64, fromUtf8, toBase64url } from './support/base64.ts';
export { fileText, readBytes } from './support/bytes.ts';
export { type Clock, clockOption, inWords, isWithin } from './support/clock.ts';
export { canShareIo, createLimiter, type Limiter, singleFlight } from './support/concurrency.ts';
export { eventOption } from './support/events.ts';
export { isObject, parseObject } from './support/json.ts';
export { objectMap } from './support/object-map.ts';
export {
  checkOptionNames,
  choiceOption,
  flagOption,
  functionOption,
  listOption,
  numberOption,
  textOption,
} from './support/options.ts';
export { displayUrl, urlOption, withoutFinalSlash } from './support/urls.ts';
export { warn } from './support/warnings.ts';
export { type AppRequest, callFrom } from './users/app-request.ts';
export { checkPage } from './users/define-user-store.ts';
export { hasFreshProof, requireFreshProof } from './users/fresh-proof.ts';
export { memoryUsers } from './users/memory-users.ts';
export { rolesPart, sameRoles, signInPart, stampAfter } from './users/security-stamp.ts';
export { userStoreOption } from './users/user-store.ts';
export { appOptionsOf, checkedVerifier } from './verifiers/checked-verifier.ts';
export { buildFromEnv, type Environment } from './verifiers/from-env.ts';
export { OPAQUE_OPTIONS } from './verifiers/opaque/opaque-verifier.ts';
export { definePreset, type PresetData, type PresetFactory } from './verifiers/provider-info.ts';
