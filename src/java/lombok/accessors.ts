import type { DeclaredField } from "../types/class-members.js";
import type { SourceClass } from "../types/source-class.js";
import { flagElement, lombokAnnotation, textsElement } from "./annotations.js";
import { LombokConfig } from "./config.js";

/** How the methods for one field are named. */
export interface Accessors {
  /** The field's name without its prefix. */
  property: string;
  getter: string;
  setter: string;
  wither: string;
  /** Whether the setter returns its receiver. */
  chains: boolean;
}

/** Undefined if prefixes are listed and the field has none of them. */
export function accessorsOf(owner: SourceClass, field: DeclaredField): Accessors | undefined {
  const { scope } = owner;
  const config = LombokConfig.of(scope);
  const places = [field.syntax, ...scope.classesAround(field.syntax).map(({ declaration }) => declaration)];
  const annotations = places.flatMap((place) => lombokAnnotation(scope, place, "lombok.experimental.Accessors") ?? []);
  const flag = (name: string): boolean | undefined =>
    annotations.flatMap((annotation) => flagElement(annotation, name) ?? [])[0] ??
    config.flag(`lombok.accessors.${name}`);
  const prefixes = annotations.map((annotation) => textsElement(annotation, "prefix")).find(Boolean);
  const property = withoutPrefix(field.name, prefixes ?? config.list("lombok.accessors.prefix"));
  if (property === undefined) return undefined;

  const isFlag =
    field.type?.type === "boolean_type" && field.dimensions === 0 && !config.flag("lombok.getter.noIsPrefix");
  const stem = isFlag && /^is[^\p{Ll}]/u.test(property) ? property.slice(2) : property;
  const keepsCase =
    config.text("lombok.accessors.capitalization")?.toLowerCase() === "beanspec" && /^.\p{Lu}/u.test(stem);
  const word = keepsCase ? stem : capitalised(stem);
  const fluent = flag("fluent") ?? false;
  return {
    property,
    getter: fluent ? property : (isFlag ? "is" : "get") + word,
    setter: fluent ? property : `set${word}`,
    wither: `with${word}`,
    chains: flag("chain") ?? fluent,
  };
}

export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function withoutPrefix(name: string, prefixes: readonly string[]): string | undefined {
  if (prefixes.length === 0) return name;
  for (const prefix of prefixes) {
    if (prefix === "") return name;
    const rest = name.slice(prefix.length);
    // With the prefix `p`, `pepper` is not `epper`.
    if (!name.startsWith(prefix) || rest === "" || (/\p{L}$/u.test(prefix) && /^\p{Ll}/u.test(rest))) continue;
    return rest.charAt(0).toLowerCase() + rest.slice(1);
  }
  return undefined;
}
