/** A class whose first method starts on line 4. */
export function javaClass(name: string, ...methods: string[]): string {
  return `import java.io.File;\n\nclass ${name} {\n${methods.join("\n")}}\n`;
}

/** Three lines; check-mkdirs flags the second. */
export const careless = (name: string) => `  void ${name}(File ${name}Folder) {\n    ${name}Folder.mkdirs();\n  }\n`;

export const careful = (name: string) =>
  `  void ${name}(File ${name}Folder) {\n    if (!${name}Folder.mkdirs()) throw new IllegalStateException();\n  }\n`;

export const FAULTY = { "src/Cache.java": javaClass("Cache", careless("prepare")) };
export const MENDED = { "src/Cache.java": javaClass("Cache", careful("prepare")) };
