import { fileURLToPath } from "node:url";

/** The path of a file that ships with Precedent, such as `rules` or `facts`. */
export function packageFile(relativePath: string): string {
  return fileURLToPath(new URL(`../../${relativePath}`, import.meta.url));
}
