export default defineCachedEventHandler(
  async (event) => `<p id="user">${(await loadSession(event)).userId ?? "nobody"}</p>`,
  { maxAge: 3600 },
);
