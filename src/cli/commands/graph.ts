import { graphToMermaid, graphToText, orderToText } from "../../graph/print.js";
import { printable } from "../../support/plain-text.js";
import { EXIT, type ExitCode } from "../exit.js";
import { locate } from "../location.js";

export function run(where: string, { format }: { format: "text" | "mermaid" }): ExitCode {
  const { graph } = locate(where);
  console.log(
    printable(format === "mermaid" ? graphToMermaid(graph) : `${graphToText(graph)}\n${orderToText(graph)}`).trimEnd(),
  );
  return EXIT.done;
}
