// What the container uses to be safe beside other people's objects and test runners, for extensions that need the same.
export { watchAbort } from '../abort-watch.js';
export { CheckedStore } from '../checked-store.js';
export { lossesIn } from '../codec/encode.js';
export { whyNotSerializable } from '../codec/serializable.js';
export { storedNameOf } from '../definitions/stored-names.js';
export { awaitable } from '../events/multicaster.js';
export { lineageOf, shareKey } from '../metadata/keys.js';
export { forNobody } from '../nobody.js';
export { hasMethod } from '../objects.js';
export { callbackNames } from '../plans/callbacks.js';
export { isStandIn } from '../scopes/stand-in.js';
export { inNextTurn, nextTurn, startTimer, type Timer } from '../timers.js';
export { logWarning, warn } from '../warnings.js';
export { optionalPeer } from './optional-peer.js';
export { signalIn } from './signals.js';
