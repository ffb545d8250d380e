import { readFileSync } from "node:fs";
import { packageFile } from "../support/package-files.js";

export const manifest = JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as {
  version: string;
  description: string;
};
