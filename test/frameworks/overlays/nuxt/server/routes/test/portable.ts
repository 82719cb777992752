import { defineHandler } from "nuxt/server";

export default defineHandler(async (event) => takeSteps(await loadSession(event), event.url));
