import { getIronSession, webCookies } from "iron-session";
import { SECRET } from "../../contenders/app.ts";

export default {
  async fetch(request) {
    const headers = new Headers();
    const options = { password: SECRET, cookieName: "session" };
    const session = await getIronSession(webCookies(request, headers), options);
    await Object.assign(session, { visits: 1 }).save();
    return new Response("ok", { headers });
  },
};
