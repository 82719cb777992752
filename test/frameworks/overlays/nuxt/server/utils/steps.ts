export { setClock, takeSteps, wait } from "../../steps";
