// Shared with this project's other adapters for Node, which are released in step with this one.
// None of it is public API: `handstamp` does not export it.

export { commitBeforeSending } from "./commit.ts";
export { prepareForProperties, prepareForProperties } from "./dictionary-mode.ts";
export { holdResponse, resetHead } from "./hold-response.ts";
export { refuse, refuse } from "./refuse.ts";
export { failureReporter, failureReporter } from "./report-failure.ts";
export { toRequestHead } from "./request-head.ts";
export { canSendHeaders, canSendHeaders } from "./sockets.ts";
