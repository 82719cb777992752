// A real app checks a password here.
export default defineEventHandler(async (event) => {
  const name = (await readFormData(event)).get("name");
  if (typeof name !== "string" || !name) throw createError({ statusCode: 400 });

  const session = await loadSession(event);
  session.login(name);
  session.flash("notice", `Welcome, ${name}`);
  return sendRedirect(event, "/account", 303);
});
