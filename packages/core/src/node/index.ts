export { requestScope, type RequestScopeOptions } from './request-scope.js';
export { scan } from './scan.js';
