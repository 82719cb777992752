export default defineEventHandler(async (event) => {
  const session = await loadSession(event);
  await wait(getRequestURL(event));
  session.update("count", (count = 0) => count + 1);
  return "ok";
});
