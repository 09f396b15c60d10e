import { ConfigError } from '../../errors/config-error.ts';
import type { SecretRequest } from '../../outbound/provider-requests.ts';
import { isObject } from '../../support/json.ts';
import { choiceOption, textOption } from '../../support/options.ts';

/** How a token is shown to an endpoint. */
export interface TokenRequestOptions {
  /** `header`: a GET with a bearer token (default). `query`: a GET. `form`: a POST. */
  sendIn?: 'header' | 'query' | 'form';
  /** The token's name in the query or the form. Default: `access_token`. */
  parameter?: string;
  /** Sent with every call, such as your own API key. */
  headers?: Readonly<Record<string, string>>;
}

function headersOption(given: unknown = {}): Record<string, string> {
  if (!isObject(given) || Symbol.iterator in given) {
    throw new ConfigError('headers', 'must be a plain object, by header name.');
  }
  const entries = Object.entries(given).map(([name, value]) => {
    const text = textOption(`headers.${name}`, value);
    if (/^[\w-]+$/.test(name) && /^[\x20-\x7e]+$/.test(text)) return [name.toLowerCase(), text];
    throw new ConfigError(`headers.${name}`, 'has a character that a header cannot hold.');
  });
  return Object.fromEntries(entries);
}

/** Gives a function that builds the request about one token. */
export function tokenRequest(
  url: string,
  options: TokenRequestOptions,
): (token: string) => SecretRequest {
  const sendIn = choiceOption('sendIn', options.sendIn, ['header', 'query', 'form']);
  const parameter = textOption('parameter', options.parameter ?? 'access_token');
  const own = headersOption(options.headers);
  if (sendIn === 'header' && (own.authorization || options.parameter !== undefined)) {
    const option = own.authorization ? 'headers.authorization' : 'parameter';
    throw new ConfigError(option, "needs `sendIn: 'query'` or `sendIn: 'form'`.");
  }
  const headers = { accept: 'application/json', ...own };
  return (token) => {
    const secrets = [token, ...Object.values(own)];
    if (sendIn === 'header') {
      return { url, secrets, init: { headers: { ...headers, authorization: `Bearer ${token}` } } };
    }
    if (sendIn === 'query') {
      const target = new URL(url);
      target.searchParams.set(parameter, token);
      return { url: target.href, secrets, init: { headers } };
    }
    const body = new URLSearchParams({ [parameter]: token }).toString();
    const type = { 'content-type': 'application/x-www-form-urlencoded' };
    return { url, secrets, init: { method: 'POST', headers: { ...headers, ...type }, body } };
  };
}
