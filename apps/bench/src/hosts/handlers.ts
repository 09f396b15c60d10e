import { createAuth, hasScope } from '@bearerkit/fetch';
import * as aws from '@bearerkit/serverless/aws';
import type { Report } from '../report/report.ts';
import { callers, compare, expectThat, type Pair } from './compare.ts';

const ORDERS = { orders: [{ id: 1, total: 12 }] };

const headersWith = (authorization: string, count: number): Record<string, string> => ({
  ...Object.fromEntries(Array.from({ length: count }, (_, n) => [`x-header-${n}`, `value ${n}`])),
  authorization,
});

/** Each call makes its `Request` and reads the `Response`, as a server would. */
export async function fetchHandlers(): Promise<Report> {
  const { verifier, usual, large } = await callers();
  const handler = async (_request: Request): Promise<Response> => Response.json(ORDERS);
  const guarded = createAuth(verifier).require(hasScope('orders:read'))(handler);

  function pair(title: string, headers: Record<string, string>): Pair {
    const call = (serve: typeof handler) => async () => {
      const response = await serve(new Request('https://api.example.com/orders', { headers }));
      expectThat(response.ok && (await response.text()) !== '', 'a 200');
    };
    return { title, calls: 1000, open: call(handler), guarded: call(guarded) };
  }
  return compare('Fetch', [
    pair('small', headersWith(usual, 3)),
    pair('60 headers, 300 roles', headersWith(large, 60)),
  ]);
}

/** Each call parses its event and serialises the result, as Lambda's runtime does. */
export async function lambdaHandlers(): Promise<Report> {
  const { verifier, usual, large } = await callers();
  const handler = async (_event: aws.HttpEvent) => ({
    statusCode: 200,
    body: JSON.stringify(ORDERS),
  });
  const guarded = aws.createAuth(verifier).require(hasScope('orders:read'))(handler);

  function pair(title: string, event: aws.HttpEvent): Pair {
    const text = JSON.stringify(event);
    const call = (serve: typeof handler) => async () => {
      expectThat(JSON.stringify(await serve(JSON.parse(text))).includes('total'), 'a 200');
    };
    // With fewer calls, the compiler is still at work in the rounds that count.
    return { title, calls: 10_000, open: call(handler), guarded: call(guarded) };
  }
  const lists = (single: Record<string, string>) =>
    Object.fromEntries(Object.entries(single).map(([name, value]) => [name, [value]]));
  const headers = headersWith(large, 60);
  const query = headersWith('none', 20);
  return compare('Lambda', [
    pair('HTTP API, small', {
      version: '2.0',
      rawPath: '/orders',
      rawQueryString: '',
      headers: headersWith(usual, 10),
      requestContext: { stage: '$default', http: { method: 'GET' } },
    }),
    pair('REST API, 60 headers, 300 roles', {
      httpMethod: 'GET',
      path: '/orders',
      headers,
      multiValueHeaders: lists(headers),
      queryStringParameters: query,
      multiValueQueryStringParameters: lists(query),
      requestContext: { stage: 'prod' },
    }),
  ]);
}
