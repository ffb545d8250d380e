export { analyzeSupplied as default } from "./supplied-files.js";
