// Checked by the compiler, and never run: the adapters fit Hono's types.
import type { ApplicationContext } from '@espalier/core';
import { fetchScope, honoScope } from '@espalier/core/node';
import { serve } from '@hono/node-server';
import { type Context, Hono } from 'hono';
import { getSignedCookie } from 'hono/cookie';

declare const context: ApplicationContext;

const app = new Hono<{ Variables: { user: string } }>();
app.use(honoScope(context));
app.use('/a/*', honoScope(context, { sessionId: (c) => c.req.header('session') }));
app.use(honoScope(context, { sessionId: (c: Context) => getSignedCookie(c, 'secret', 'sid') }));
serve({ fetch: fetchScope(context, app.fetch, { sessionId: (request) => request.headers.get('session') }) });

export const route: (request: Request) => Promise<Response> = fetchScope(
  context,
  (request) => new Response(request.url),
);
