// Each edit keeps the file's comments. It gives undefined if the file is broken, or if more would change than is meant.

import { isDeepStrictEqual } from "node:util";
import { type Document, isMap, isSeq, parseDocument } from "yaml";
import { entryFor } from "../java/types/idioms.js";
import { SETTINGS_PATH } from "../rulebook/layout.js";
import { parseSettings } from "../rulebook/settings-file.js";
import type { Settings } from "../rulebook/settings.js";
import { InputError } from "../support/input-error.js";

const IGNORE_BY_RULE = "ignore-by-rule";

export function withRuleOff(text: string, id: string): string | undefined {
  return edited(text, "rules", (document, { rules }) => {
    document.setIn(["rules", id], "off");
    return { rules: { ...rules, [id]: false } };
  });
}

/** `folder` ends in a slash. */
export function withFolderIgnored(text: string, id: string, folder: string): string | undefined {
  // A pattern can escape no wildcard, so any one character stands in for it.
  const pattern = `/${folder.replace(/[*[\]\\{}]/g, "?")}`;
  return edited(text, IGNORE_BY_RULE, (document, { ignoreByRule }) => {
    const patterns = [...(entryFor(ignoreByRule, id) ?? []), pattern];
    const list = document.getIn([IGNORE_BY_RULE, id]);
    if (isSeq(list)) list.add(pattern);
    else document.setIn([IGNORE_BY_RULE, id], document.createNode(patterns));
    return { ignoreByRule: { ...ignoreByRule, [id]: patterns } };
  });
}

/** `edit` changes the mapping under `key`, and returns what that should come to. */
function edited(
  text: string,
  key: string,
  edit: (document: Document, settings: Settings) => Partial<Settings>,
): string | undefined {
  try {
    const { settings } = parseSettings(text, SETTINGS_PATH);
    const document = parseDocument(text);
    if (!isMap(document.get(key))) {
      if (!isMap(document.contents)) document.contents = parseDocument("version: 1").contents;
      document.set(key, document.createNode({}));
    }
    const wanted = { ...settings, ...edit(document, settings) };
    const indent = /^ +(?=[^\s#])/m.exec(text)?.[0].length ?? 2;
    const changed = document.toString({ indent, lineWidth: 0, flowCollectionPadding: false });
    if (!isDeepStrictEqual(parseSettings(changed, SETTINGS_PATH).settings, wanted)) return undefined;
    return text.includes("\r\n") ? changed.replace(/\r?\n/g, "\r\n") : changed;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
