export { proxy } from "./lib/sessions";
