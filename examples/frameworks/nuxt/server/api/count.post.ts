export default defineEventHandler(async (event) => {
  const session = await loadSession(event);
  session.update("count", (count = 0) => count + 1);
  // The browser posts the form itself where the page's scripts do not run.
  if (getHeader(event, "sec-fetch-dest") === "document") return sendRedirect(event, "/", 303);
  return { count: session.get("count") };
});
