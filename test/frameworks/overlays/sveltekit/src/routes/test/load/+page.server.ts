import { act } from "../steps";
import type { PageServerLoad } from "./$types";

export const load: PageServerLoad = (event) => act(event);
