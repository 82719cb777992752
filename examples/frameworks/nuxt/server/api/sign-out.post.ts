export default defineEventHandler(async (event) => {
  (await loadSession(event)).destroy();
  return sendRedirect(event, "/", 303);
});
