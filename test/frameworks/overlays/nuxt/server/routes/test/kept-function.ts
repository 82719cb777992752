const user = defineCachedFunction((_key: string) => $fetch<string>("/test/user"), { maxAge: 3600 });

export default defineEventHandler(async (event) => `<p id="user">${await user(event.path)}</p>`);
