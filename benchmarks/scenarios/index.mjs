import * as advice from './advice.mjs';
import * as cache from './cache.mjs';
import * as container from './container.mjs';
import * as everyday from './everyday.mjs';
import * as features from './features.mjs';
import * as footprint from './footprint.mjs';
import * as http from './http.mjs';
import * as outbox from './outbox.mjs';
import * as report from './report.mjs';
import * as resilience from './resilience.mjs';
import * as tasks from './tasks.mjs';
import * as telemetry from './telemetry.mjs';
import * as transactions from './transactions.mjs';

/** A target `[a, limit, b]` says that `a` costs at most `limit` times what `b` does. */
export const scenarios = Object.assign(
  {},
  ...[
    features,
    container,
    everyday,
    advice,
    tasks,
    transactions,
    outbox,
    resilience,
    cache,
    telemetry,
    http,
    report,
    footprint,
  ].map((each) => each.scenarios),
);
