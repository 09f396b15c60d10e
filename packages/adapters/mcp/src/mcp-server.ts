import { AuthError, ConfigError, type Principal } from '@bearerkit/core';
import {
  checkOptionNames,
  functionOption,
  textOption,
  trustedOriginsOption,
} from '@bearerkit/core/internal';
import {
  type AuthInfo,
  createMcpHandler,
  type McpHandlerRequestOptions,
  McpServer,
  ProtocolError,
  type ServerContext,
} from '@modelcontextprotocol/server';
import { type Access, authorizeCall, isListed, originRule } from './access.ts';
import { peekBody, toolUsesIn } from './messages.ts';
import { checkTool, type ToolDefinition, type ToolResult } from './tool.ts';

/** The options of {@link mcpServer}. */
export interface McpServerOptions<TPrincipal> {
  name: string;
  version: string;
  instructions?: string;
  /** Origins of pages that may call. A request with any other `Origin` gets 403. */
  trustedOrigins?: readonly string[];
  /** Adds resources and prompts to the SDK's server, which is new for each request. */
  setUp?: (server: McpServer, principal: TPrincipal) => unknown;
  /** Is told of errors whose text the client does not get. Default: the console. */
  onError?: (error: Error) => void;
}

/** An MCP server whose tools each have their rules. */
export interface GuardedMcpServer<TPrincipal, TRequest> {
  tool<TInput = undefined>(name: string, tool: ToolDefinition<TPrincipal, TRequest, TInput>): void;
  /** Serves a request that has passed `auth.require()`. On Node, give it to `toNodeHandler`. */
  handlerFor(request: TRequest): {
    fetch(request: Request, options?: McpHandlerRequestOptions): Promise<Response>;
  };
}

interface Exchange<TPrincipal, TRequest> {
  readonly principal: TPrincipal;
  readonly request: TRequest;
  /** Only these are registered, so a message that we read differently from the SDK runs no other. */
  readonly offered: Map<string, ToolDefinition<TPrincipal, TRequest>>;
  readonly mayRun: Set<unknown>;
  refusal?: AuthError;
}

function refusalResponse(error: AuthError): Response {
  const headers = error.headers ?? { 'cache-control': 'no-store' };
  return Response.json(error, { status: error.status, headers });
}

function register<TPrincipal, TRequest>(
  server: McpServer,
  exchange: Exchange<TPrincipal, TRequest>,
  onError: (error: Error) => void,
): void {
  const { principal, request, offered, mayRun } = exchange;
  for (const [name, tool] of offered) {
    const { rules: _rules, listWithoutScope: _listed, run, inputSchema, ...config } = tool;
    async function call(input: unknown, context: ServerContext): Promise<ToolResult> {
      if (!mayRun.has(name)) throw new AuthError('forbidden');
      try {
        return await run(input, { principal, request, context });
      } catch (error) {
        if (error instanceof AuthError) exchange.refusal = error;
        if (error instanceof AuthError || error instanceof ProtocolError) throw error;
        // The SDK would send its message, which may name a host or hold a secret.
        onError(error as Error);
        throw new Error('The tool failed.');
      }
    }
    if (inputSchema) server.registerTool(name, { inputSchema, ...config }, call);
    else server.registerTool(name, config, (context) => call(undefined, context));
  }
}

/**
 * An MCP server behind any adapter's `auth`. A tool's rules decide who sees it and who may call it.
 *
 * @example
 * const orders = mcpServer(auth, { name: 'orders', version: '1.0.0' });
 * orders.tool('refund', { rules: [hasScope('orders:write')], run: refund });
 * app.all('/mcp', auth.require(), (req, res) =>
 *   toNodeHandler(orders.handlerFor(req))(req, res, req.body),
 * );
 */
export function mcpServer<TPrincipal extends Principal<unknown>, TRequest>(
  auth: Access<TPrincipal, TRequest>,
  options: McpServerOptions<TPrincipal>,
): GuardedMcpServer<TPrincipal, TRequest> {
  if (typeof auth?.authorize !== 'function') {
    throw new ConfigError('mcpServer', 'takes the result of createAuth first.');
  }
  checkOptionNames('mcpServer', options, [
    'name',
    'version',
    'instructions',
    'trustedOrigins',
    'setUp',
    'onError',
  ]);
  const name = textOption('name', options.name);
  const version = textOption('version', options.version);
  const trusted = trustedOriginsOption(options);
  const setUp = functionOption('setUp', options.setUp);
  const onError = functionOption('onError', options.onError) ?? console.error;
  const tools = new Map<string, ToolDefinition<TPrincipal, TRequest>>();
  const exchanges = new WeakMap<AuthInfo, Exchange<TPrincipal, TRequest>>();

  async function serverFor({ authInfo }: { authInfo?: AuthInfo }): Promise<McpServer> {
    const exchange = exchanges.get(authInfo as AuthInfo) as Exchange<TPrincipal, TRequest>;
    const capabilities = { tools: { listChanged: false } };
    const server = new McpServer(
      { name, version },
      { capabilities, instructions: options.instructions },
    );
    register(server, exchange, onError);
    await setUp?.(server, exchange.principal);
    return server;
  }
  // A subscription would outlive the credential that opened it.
  const handler = createMcpHandler(serverFor, {
    maxSubscriptions: 0,
    onerror: options.onError,
  });

  async function admit(request: TRequest, body: unknown): Promise<Exchange<TPrincipal, TRequest>> {
    const principal = auth.principal(request);
    const { called, isListing } = toolUsesIn(body);
    const offered = new Map<string, ToolDefinition<TPrincipal, TRequest>>();
    for (const [toolName, tool] of tools) {
      if (called.has(toolName)) await authorizeCall(auth, request, tool.rules);
      else if (!isListing || !(await isListed(tool, principal, request))) continue;
      offered.set(toolName, tool);
    }
    return { principal, request, offered, mayRun: called };
  }

  async function serve(request: TRequest, sent: Request, given?: unknown): Promise<Response> {
    await authorizeCall(auth, request, originRule(sent.headers.get('origin'), trusted));
    const parsedBody = given ?? (await peekBody(sent));
    const exchange = await admit(request, parsedBody);
    const { clientId = '', scopes } = exchange.principal;
    const authInfo = { clientId, scopes: [...scopes] } as AuthInfo;
    // Not enumerable, so that a log of the context has no token. Not every credential has one.
    Object.defineProperty(authInfo, 'token', { get: () => auth.token(request) });
    exchanges.set(authInfo, exchange);
    const response = await handler.fetch(sent, { authInfo, parsedBody });
    if (!exchange.refusal) return response;
    await response.body?.cancel();
    throw exchange.refusal;
  }

  return {
    tool(toolName, definition) {
      const tool = definition as ToolDefinition<TPrincipal, TRequest>;
      checkTool(toolName, tool);
      // Rules that no guard could have must stop the start, and not the first call.
      auth.require?.(...(tool.rules as never[]));
      if (tools.has(toolName)) throw new ConfigError('tool', `has two named ${toolName}.`);
      tools.set(toolName, { ...tool, rules: [...tool.rules] });
    },
    handlerFor(request) {
      // Outside the SDK, which would hide a missing guard behind a bare 500.
      auth.principal(request);
      return {
        fetch: (sent, { parsedBody } = {}) =>
          serve(request, sent, parsedBody).catch((error) => {
            if (error instanceof AuthError) return refusalResponse(error);
            onError(error);
            throw error;
          }),
      };
    },
  };
}
