export default defineEventHandler(async (event) => {
  const session = await loadSession(event);
  return { user: session.userId, count: session.get("count") ?? 0, notice: session.take("notice") };
});
