import { fetchRequestView } from '../guard/fetch-view.ts';
import type { RequestView } from '../methods/method.ts';
import { type FlowBody, isFormPost, readBody } from './body.ts';
import type { FlowContext } from './flow.ts';
import { localPath } from './local-path.ts';

/** One request to a flow's route, and the ways to answer it. */
export interface FlowCall extends FlowContext {
  readonly request: Request;
  /** The same request, for a Method. */
  readonly view: RequestView<Request>;
  readonly query: URLSearchParams;
  /** An HTML form sent it, so the answer should be a page. */
  readonly isForm: boolean;
  /** Added to the response, be it a success or a refusal. Cookies go here. */
  readonly headers: Headers;
  /** Reads the body, once however often it is called. Rejects with a 400, 413 or 415. */
  body(): Promise<FlowBody>;
  /** `returnTo` from the body or the query, if it is a path on this site. Never rejects. */
  returnTo(): Promise<string | undefined>;
  /** Answers with JSON, or with 204 for `undefined`. */
  json(body: unknown, status?: number): Response;
  /** Answers with 303. */
  redirect(location: string): Response;
  /** Answers a form with 303 to `returnTo` or the home page, and anything else like `json`. */
  done(body?: unknown, status?: number): Promise<Response>;
}

function json(body: unknown, status = 200): Response {
  if (body === undefined) return new Response(null, { status: status === 200 ? 204 : status });
  const headers = { 'content-type': 'application/json; charset=utf-8' };
  return new Response(JSON.stringify(body), { status, headers });
}

const redirect = (location: string): Response =>
  new Response(null, { status: 303, headers: { location } });

export function createCall(
  request: Request,
  { params, address }: FlowContext,
  home: string,
  maxBodyBytes?: number,
): FlowCall {
  const query = new URL(request.url).searchParams;
  const isForm = isFormPost(request);
  let reading: Promise<FlowBody> | undefined;
  const body = (): Promise<FlowBody> => {
    reading ??= readBody(request, maxBodyBytes);
    return reading;
  };
  async function returnTo(): Promise<string | undefined> {
    const sent = await body().catch(() => undefined);
    return localPath(sent?.fields.returnTo) ?? localPath(query.get('returnTo'));
  }
  return {
    params,
    address,
    request,
    view: fetchRequestView(request),
    query,
    isForm,
    headers: new Headers(),
    body,
    returnTo,
    json,
    redirect,
    done: async (result, status) =>
      isForm ? redirect((await returnTo()) ?? home) : json(result, status),
  };
}
