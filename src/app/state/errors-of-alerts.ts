/**
 * The error that `errorAlert` made each alert from. An alert is plain JSON, so it cannot hold the
 * error itself, which is needed to find the request that failed.
 */
export const ERRORS_OF_ALERTS = /* @__PURE__ */ new WeakMap<object, unknown>();
