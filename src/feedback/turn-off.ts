import { isDeepStrictEqual } from "node:util";
import { isMap, parseDocument } from "yaml";
import { InputError } from "../support/input-error.js";
import { SETTINGS_PATH } from "../rulebook/layout.js";
import { parseSettings } from "../rulebook/settings-file.js";

/** The settings file with one rule off, and its comments kept. Undefined if the file is broken, or more would change. */
export function withRuleOff(text: string, id: string): string | undefined {
  try {
    const { settings } = parseSettings(text, SETTINGS_PATH);
    const document = parseDocument(text);
    if (!isMap(document.get("rules"))) {
      if (!isMap(document.contents)) document.contents = parseDocument("version: 1").contents;
      document.set("rules", document.createNode({}));
    }
    document.setIn(["rules", id], "off");
    const indent = /^ +(?=[^\s#])/m.exec(text)?.[0].length ?? 2;
    const changed = document.toString({ indent, lineWidth: 0, flowCollectionPadding: false });
    const wanted = { ...settings, rules: { ...settings.rules, [id]: false } };
    if (!isDeepStrictEqual(parseSettings(changed, SETTINGS_PATH).settings, wanted)) return undefined;
    return text.includes("\r\n") ? changed.replace(/\r?\n/g, "\r\n") : changed;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
