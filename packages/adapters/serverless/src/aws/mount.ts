import { Buffer } from 'node:buffer';
import { createHandlerMount, type MountArguments, type Mounted } from '@bearerkit/core/extend';
import { toFlowRequest } from '@bearerkit/core/internal';
import { responseBody } from '@bearerkit/core/node-internal';
import { flowHeaders } from '../headers.ts';
import { addressOf, eventView, type HttpEvent, headersOf } from './event.ts';
import { type HttpResult, toResult } from './result.ts';

/** Middleware that parses the body leaves `isBase64Encoded` as it was. */
function bodyOf({ body, isBase64Encoded }: HttpEvent): unknown {
  return isBase64Encoded && typeof body === 'string' ? Buffer.from(body, 'base64') : body;
}

/**
 * Serves the routes of flows. Their paths are matched without the gateway's stage.
 *
 * @example
 * export const handler = mount(session, local).or(app);
 */
export function mount(...flows: MountArguments<HttpEvent>): Mounted<HttpEvent, HttpResult> {
  return createHandlerMount(flows, {
    view: eventView,
    address: addressOf,
    toRequest: (event, url) =>
      toFlowRequest({
        method: eventView(event).method,
        url,
        headers: flowHeaders(headersOf(event)),
        body: bodyOf(event),
      }),
    respond: async (response, event) =>
      toResult(response.status, [...response.headers], (await responseBody(response)) ?? '', event),
  });
}
