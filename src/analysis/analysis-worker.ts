export { analyzeFile as default } from "./analyze-file.js";
