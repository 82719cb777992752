import { act, wait } from "../steps";
import type { PageServerLoad } from "./$types";

export const load: PageServerLoad = (event) => ({
  user: act(event).user,
  late: wait(event.url)
    .then(() => event.fetch("/test/act"))
    .then((response) => response.json()),
});
