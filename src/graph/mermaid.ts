export interface Box {
  id: string;
  /** Its lines. */
  caption: readonly string[];
  /** Values are drawn round, actions square. */
  isData: boolean;
  isStressed?: boolean;
  /** The heading of the frame that it is drawn in. */
  group?: string;
}

export interface Arrow {
  from: string;
  label: string;
  to: string;
}

export function flowchart(boxes: readonly Box[], arrows: readonly Arrow[], direction: "TD" | "LR" = "TD"): string {
  const lines = [`flowchart ${direction}`];
  [...new Set(boxes.map(({ group }) => group))].forEach((group, i) => {
    const members = boxes
      .filter((box) => box.group === group)
      .map(({ id, caption, isData }) => (isData ? `${id}([${quote(...caption)}])` : `${id}[${quote(...caption)}]`));
    const framed =
      group === undefined
        ? members
        : [`subgraph g${i} [${quote(group)}]`, indent(`direction ${direction}`), ...members.map(indent), "end"];
    for (const line of framed) lines.push(indent(line));
  });
  for (const { from, label, to } of arrows) lines.push(indent(`${from} -->|${quote(label)}| ${to}`));
  for (const { id } of boxes.filter(({ isStressed }) => isStressed)) lines.push(indent(`style ${id} stroke-width:3px`));
  return `${lines.join("\n")}\n`;
}

function indent(line: string): string {
  return `  ${line}`;
}

/** What could be markup, a link, an icon or the start of a list. Mermaid reads captions as Markdown. */
const SPECIAL = /[^\p{L}\p{N} .,:()/=…-]|:(?! )|(?<=www)\.|^[ =-]|(?<=^\d+)[.)]/giu;

/** Captions hold users' code, which must stay text in Mermaid and in the Markdown around it. */
function quote(...lines: string[]): string {
  const escaped = lines.map((line) => line.replace(SPECIAL, (character) => `#${character.codePointAt(0) ?? 0};`));
  return `"${escaped.join("<br>") || "#32;"}"`;
}
