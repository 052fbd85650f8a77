import { type ApplicationContext, containerOf } from '../context/application-context.js';
import type { BeanFactory } from '../context/bean-factory.js';
import { EspalierError } from '../errors.js';
import { AmbientScope } from '../scopes/ambient-scope.js';
import type { Visit } from '../scopes/visit.js';

/** Calls `serve` with a new request, which it must release, or `fail` if the session cannot be opened. */
type OpenRequest = (
  sessionId: string | false | null | undefined,
  serve: (visit: Visit) => void,
  fail: (error: Error) => unknown,
) => void;

/** Opens the requests of a context, each inside its session if it has one. `caller` is for the error. */
export function requestOpener(context: BeanFactory, caller: string): OpenRequest {
  const scope = containerOf(context as ApplicationContext).scopes.find('request');
  if (!(scope instanceof AmbientScope)) {
    throw new EspalierError('INVALID_SCOPE', `${caller}() needs the built-in request scope, which has been replaced.`);
  }

  return (id, serve, fail) => {
    if (!id) return serve(scope.open());

    let isServed = false;
    const inSession = () =>
      new Promise<void>((leave) => {
        isServed = true;
        // Outside this promise, which would swallow what the handler throws.
        process.nextTick(serve, scope.open(leave));
      });
    // Once the request is served only a save can fail, and the session scope logs that.
    context.runInScope('session', inSession, { id }).catch((error: Error) => isServed || fail(error));
  };
}
