export default defineEventHandler(async (event) => {
  let sending: Promise<void> | undefined;
  const own = {
    cookie: () => setCookie(event, "own", "yes"),
    missing() {
      throw createError({ statusCode: 404 });
    },
    redirect() {
      sending = sendRedirect(event, "/", 303);
    },
  };
  const shown = takeSteps(await loadSession(event), getRequestURL(event), { own });
  return sending ?? shown;
});
