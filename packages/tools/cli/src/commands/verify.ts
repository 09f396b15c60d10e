import type { Explanation } from '@bearerkit/core';
import type { Command } from '../command.ts';
import { readToken } from '../input/pasted-token.ts';
import type { Printer } from '../printer.ts';
import { buildVerifier } from '../providers/catalog.ts';
import { readSettings, SETTINGS_FLAGS } from '../settings.ts';

function print(out: Printer, { checks, principal, code, hint }: Explanation<unknown>): void {
  out.findings(checks);
  out.line();
  if (principal) {
    out.line(['green', 'Accepted.']);
    const { claims: _claims, ...fields } = principal;
    const filled = Object.entries(fields).filter(([, value]) => String(value ?? '') !== '');
    out.table(filled.map(([name, value]) => [name, JSON.stringify(value)]));
    return;
  }
  // An outage says nothing about the token.
  const verdict = code?.endsWith('_unavailable') ? 'Could not be checked' : 'Refused';
  out.line(['red', `${verdict}: ${code ?? 'error'}.`]);
  if (hint) out.line(hint);
}

export const verify: Command = {
  summary: 'Verify a token with your settings, and list each check',
  takesToken: true,
  flags: SETTINGS_FLAGS,
  examples: [
    'bearerkit verify --dotenv .env < token.txt',
    'bearerkit verify --issuer https://id.example.com --audience orders-api eyJhbGciOi…',
    'bearerkit verify --provider auth0 --set domain=shop.eu.auth0.com --audience orders-api',
  ],
  async run(call) {
    const { provider, options, env } = await readSettings(call);
    const { fetch, now } = call.host;
    const verifier = buildVerifier(provider, { ...options, fetch, now }, env);
    const explanation = await verifier.explain(await readToken(call));
    call.report({ provider, ...explanation }, (out) => {
      out.line(['bold', `Checks with the ${provider} settings`]);
      print(out, explanation);
    });
    return explanation.valid;
  },
};
