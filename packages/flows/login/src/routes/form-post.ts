import { type FlowRoute, MAX_BODY_BYTES, readText } from '@bearerkit/core/internal';
import { routePath } from '../failures.ts';
import type { LoginSettings } from '../options.ts';

// Apple sends `user`, with the person's name, at their first sign-in only.
const FIELDS = ['state', 'code', 'iss', 'error', 'error_description', 'user'];
const MAX_DESCRIPTION_LENGTH = 500;

/**
 * Takes a `form_post` answer. The provider's site posts it, so the browser leaves this site's
 * cookies out, and sends them with the GET that follows. The route changes nothing and gives no
 * more than a link to the callback would, so it needs no check of the origin.
 */
export function formPostRoutes({ flow, parameters }: LoginSettings, name: string): FlowRoute[] {
  if (!parameters.forRequest && parameters.fixed.response_mode !== 'form_post') return [];
  const route: FlowRoute = {
    method: 'POST',
    path: `${flow.basePath}/${name}/callback`,
    async handle(request, { params }) {
      const form = new URLSearchParams(await readText(request.body, MAX_BODY_BYTES));
      const description = form.get('error_description');
      if (description) form.set('error_description', description.slice(0, MAX_DESCRIPTION_LENGTH));
      const query = new URLSearchParams([...form].filter(([field]) => FIELDS.includes(field)));
      const callback = routePath(flow, `${encodeURIComponent(params.name ?? name)}/callback`);
      const headers = { location: `${callback}?${query}`, 'cache-control': 'no-store' };
      return new Response(null, { status: 303, headers });
    },
  };
  return [route];
}
