export interface Box {
  id: string;
  caption: string;
  /** Values are drawn round, actions square. */
  isData: boolean;
  /** The heading of the frame that it is drawn in. */
  group?: string;
}

export interface Arrow {
  from: string;
  label: string;
  to: string;
}

export function flowchart(boxes: readonly Box[], arrows: readonly Arrow[]): string {
  const lines = ["flowchart TD"];
  [...new Set(boxes.map(({ group }) => group))].forEach((group, i) => {
    const members = boxes
      .filter((box) => box.group === group)
      .map(({ id, caption, isData }) => (isData ? `${id}([${quote(caption)}])` : `${id}[${quote(caption)}]`));
    const framed = group === undefined ? members : [`subgraph g${i} [${quote(group)}]`, ...members.map(indent), "end"];
    for (const line of framed) lines.push(indent(line));
  });
  for (const { from, label, to } of arrows) lines.push(indent(`${from} -->|${quote(label)}| ${to}`));
  return `${lines.join("\n")}\n`;
}

function indent(line: string): string {
  return `  ${line}`;
}

/** Captions hold users' code, which must stay text in Mermaid and in the Markdown around it. */
function quote(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N} .,:()/*=_-]/gu, (character) => `#${character.codePointAt(0) ?? 0};`)}"`;
}
