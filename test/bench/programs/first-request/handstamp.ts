import { createSessions } from "handstamp";
import { SECRET } from "../../contenders/app.ts";

const sessions = createSessions({ secret: SECRET });

export default {
  fetch: sessions.wrapHandler(async (request) => {
    (await sessions.get(request)).set("visits", 1);
    return new Response("ok");
  }),
};
