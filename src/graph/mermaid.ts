import { groupBy } from "../support/collections.js";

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

/** A frame with more boxes is drawn downwards, since it would be too wide for a page. */
const MAX_BOXES_ACROSS = 6;

export function flowchart(boxes: readonly Box[], arrows: readonly Arrow[]): string {
  const lines = ["flowchart TD"];
  const frames: string[] = [];
  for (const [group, members] of groupBy(boxes, (box) => box.group)) {
    const shapes = members.map(({ id, caption, isData }) =>
      isData ? `${id}([${quote(...caption)}])` : `${id}[${quote(...caption)}]`,
    );
    if (group === undefined) {
      for (const shape of shapes) lines.push(indent(shape));
      continue;
    }
    const [id, direction] = [`g${frames.length}`, members.length > MAX_BOXES_ACROSS ? "TB" : "LR"];
    frames.push(id);
    const inside = [`direction ${direction}`, ...shapes].map(indent);
    lines.push(...[`subgraph ${id} [${quote(group)}]`, ...inside, "end"].map(indent));
  }
  // Invisible links keep the frames in their order.
  if (frames.length > 1) lines.push(indent(frames.join(" ~~~ ")));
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
