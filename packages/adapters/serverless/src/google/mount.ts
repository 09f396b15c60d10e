import type { IncomingMessage, ServerResponse } from 'node:http';
import { createHandlerMount, type MountArguments, type Mounted } from '@bearerkit/core/extend';
import { nodeRequestView } from '@bearerkit/core/node';
import { sendResponse, toFetchRequest } from '@bearerkit/core/node-internal';
import { forwardedAddress } from '../headers.ts';

/** The framework reads every body, and keeps the bytes. */
type ParsedRequest = IncomingMessage & { rawBody?: unknown; body?: unknown };

/**
 * Serves the routes of flows.
 *
 * @example
 * http('app', mount(session, local).or(app));
 */
export function mount(...flows: MountArguments<IncomingMessage>): Mounted<IncomingMessage, void> {
  return createHandlerMount(flows, {
    view: (req) => nodeRequestView(req, req),
    // Not `req.ip`: the framework trusts every proxy, so the client could choose that.
    address: (req) =>
      forwardedAddress(req.headers['x-forwarded-for']?.toString()) ?? req.socket.remoteAddress,
    toRequest: (req: ParsedRequest, url, maxBodyBytes, res) =>
      toFetchRequest(req, req.rawBody ?? req.body, url, res as ServerResponse, maxBodyBytes),
    respond: (response, _req, res) => sendResponse(res as ServerResponse, response),
  });
}
