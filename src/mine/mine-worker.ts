export { perform as default } from "./tasks.js";
