export default defineEventHandler(async (event) => {
  const session = await loadSession(event);
  await wait(getRequestURL(event));
  return session.userId ?? "nobody";
});
