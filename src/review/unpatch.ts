/** The text before a patch. Undefined unless the patch fits the text exactly, and its removed lines are sure. */
export function unpatch(head: string, patch: string): string | undefined {
  const headLines = head === "" ? [] : head.split("\n");
  const base: string[] = [];
  let [next, baseLeft, headLeft] = [0, 0, 0];
  for (const row of patch.split("\n")) {
    const header = /^@@ -\d+(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(row);
    const line = row.slice(1).replace(/\r$/, "");
    if (header) {
      const [baseCount = "1", headStart, headCount = "1"] = header.slice(1) as (string | undefined)[];
      // An empty side is numbered by the line before it.
      const start = Number(headStart) - Number(headCount !== "0");
      if (baseLeft !== 0 || headLeft !== 0 || start < next || start > headLines.length) return undefined;
      while (next < start) base.push(headLines[next++] as string);
      [baseLeft, headLeft] = [Number(baseCount), Number(headCount)];
    } else if (row.startsWith("-")) {
      // A patch is read as UTF-8, and decoding a file does more than that.
      if (/[\r\0\uFEFF\uFFFD]/.test(line)) return undefined;
      base.push(line);
      baseLeft--;
    } else if (row.startsWith("+") || row.startsWith(" ")) {
      if (headLines[next++] !== line) return undefined;
      headLeft--;
      if (row.startsWith("+")) continue;
      base.push(line);
      baseLeft--;
    } else if (row !== "" && !row.startsWith("\\")) return undefined;
  }
  return baseLeft === 0 && headLeft === 0 ? base.concat(headLines.slice(next)).join("\n") : undefined;
}
