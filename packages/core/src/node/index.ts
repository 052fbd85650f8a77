export { fetchScope, type FetchScopeOptions, honoScope } from './fetch-scope.js';
export { loadApplicationProperties } from './properties/application-properties.js';
export { loadProperties } from './properties/load-properties.js';
export { requestScope, type RequestScopeOptions } from './request-scope.js';
export { scan } from './scan.js';
