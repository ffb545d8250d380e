import { javaClass } from "./java-samples.js";

/* Code for check-mkdirs. Each method is flagged on its second line by the library's rule. */

export const RULE = "check-mkdirs";
export const FOLDER = `.github/precedent/rules/${RULE}`;

/** A false alarm of one kind for each `test`: the folder is tested after it is made. */
export const guarded = (name: string, test = "canWrite") =>
  `  void ${name}(File folder) {\n    folder.mkdirs();\n    if (!folder.${test}()) throw new IllegalStateException();\n  }\n`;

/** One file for each method, named after it. */
export const filesOf = (methods: Record<string, string>) =>
  Object.fromEntries(Object.entries(methods).map(([name, method]) => [`src/${name}.java`, javaClass(name, method)]));

/** A false alarm whose folder comes from a getter in another file. */
export const NEEDS_TYPES = filesOf({
  Typed: "  void use(Store store) {\n    store.root().mkdirs();\n    if (!store.root().canRead()) return;\n  }\n",
  Store: "  private File root;\n\n  File root() {\n    return root;\n  }\n",
});
