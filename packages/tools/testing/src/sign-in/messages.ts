import { parseObject } from '@bearerkit/core/internal';
import type { Answer } from '../providers/provider.ts';
import { OAuthError } from './habits.ts';

const ENTITY = /&#(\d+);/g;
const FIELD = /<input type="hidden" name="([^"]*)" value="([^"]*)">/g;

const escapeHtml = (text: string): string =>
  text.replaceAll(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
const unescapeHtml = (text = ''): string =>
  text.replaceAll(ENTITY, (_, code) => String.fromCharCode(Number(code)));

/** The parameters of a GET's query or a POST's form. */
export async function parametersOf(request: Request): Promise<URLSearchParams> {
  if (request.method !== 'POST') return new URL(request.url).searchParams;
  return new URLSearchParams(await request.text());
}

/** A parameter that says where to send the browser. */
export function returnUrl(parameters: URLSearchParams, name: string): URL {
  const text = parameters.get(name) ?? '';
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text);
  throw new OAuthError('invalid_request', `${name} must be an http or https URL.`);
}

/** Sends the browser to `url` with the fields that have a value, in a query or by a form. */
export function sendBack(
  url: URL,
  fields: Record<string, string | null | undefined>,
  byForm = false,
): Answer {
  const pairs = Object.entries(fields).filter((pair): pair is [string, string] => !!pair[1]);
  if (!byForm) {
    for (const [name, value] of pairs) url.searchParams.set(name, value);
    return { status: 302, headers: { location: url.href }, body: '' };
  }
  const inputs = pairs.map(
    ([name, value]) => `<input type="hidden" name="${name}" value="${escapeHtml(value)}">`,
  );
  return {
    headers: { 'content-type': 'text/html; charset=utf-8' },
    body: `<!doctype html><title>Signing in</title><form method="post" action="${escapeHtml(url.href)}">${inputs.join('')}</form><script>document.forms[0].submit()</script>`,
  };
}

/** Reads the form that {@link sendBack} wrote. */
export function readForm(page: string): { action: string; body: URLSearchParams } | undefined {
  const action = /<form method="post" action="([^"]*)">/.exec(page)?.[1];
  if (action === undefined) return undefined;
  const body = new URLSearchParams();
  for (const [, name = '', value] of page.matchAll(FIELD)) body.set(name, unescapeHtml(value));
  return { action: unescapeHtml(action), body };
}

/** The claims of a JWT, unverified. Anything else has none. */
export function claimsIn(token: string | null): Record<string, unknown> {
  return parseObject(Buffer.from(token?.split('.')[1] ?? '', 'base64url').toString()) ?? {};
}

/** Who calls the token endpoint. A fake has no list of clients, so any secret or key will do. */
export function clientOf(
  request: Request,
  form: URLSearchParams,
): { clientId: string; isConfidential: boolean } {
  const basic = /^basic (.+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
  const [name = '', ...secret] = Buffer.from(basic ?? '', 'base64')
    .toString()
    .split(':');
  const assertion = form.get('client_assertion');
  const proofs = [secret.join(':'), form.get('client_secret'), assertion].filter(Boolean);
  if (proofs.length > 1) throw new OAuthError('invalid_request', 'The client authenticated twice.');
  // Basic credentials are form-encoded (RFC 6749 §2.3.1).
  const inHeader = new URLSearchParams(`id=${name.replaceAll('&', '%26')}`).get('id');
  const clientId = inHeader || form.get('client_id') || claimsIn(assertion).sub;
  if (typeof clientId === 'string') return { clientId, isConfidential: proofs.length > 0 };
  throw new OAuthError('invalid_client', 'The request names no client.', 401);
}
