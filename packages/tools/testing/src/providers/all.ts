import { auth0 } from './auth0.ts';
import { azure } from './azure.ts';
import { azureB2c } from './azure-b2c.ts';
import { azureExternalId } from './azure-external-id.ts';
import { cognito } from './cognito.ts';
import { cognitoAlb } from './cognito-alb.ts';
import { firebase } from './firebase.ts';
import { google } from './google.ts';
import { keycloak } from './keycloak.ts';
import { oidc } from './oidc.ts';
import { okta } from './okta.ts';
import { supabase } from './supabase.ts';

/** Every fake, by name. `isolatedDeclarations` needs each type spelt out. */
export const DEFINITIONS = {
  oidc: oidc as typeof oidc,
  cognito: cognito as typeof cognito,
  cognitoAlb: cognitoAlb as typeof cognitoAlb,
  okta: okta as typeof okta,
  azure: azure as typeof azure,
  azureB2c: azureB2c as typeof azureB2c,
  azureExternalId: azureExternalId as typeof azureExternalId,
  supabase: supabase as typeof supabase,
  auth0: auth0 as typeof auth0,
  google: google as typeof google,
  firebase: firebase as typeof firebase,
  keycloak: keycloak as typeof keycloak,
};
