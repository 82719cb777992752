import { createRouter } from "@tanstack/react-router";
import { routeTree } from "./routeTree.gen";

export function getRouter() {
  // By default the router keeps the data of pages that were left, and shows it again after a logout.
  return createRouter({ routeTree, defaultGcTime: 0 });
}
