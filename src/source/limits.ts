/** Each is above what real projects bring. docs/settings.md lists them. */
export const MAX_SOURCE_BYTES = 8 * 1024 * 1024;
export const MAX_RULES_PER_FOLDER = 500;
export const MAX_YAML_BYTES_PER_FOLDER = 2 * 1024 * 1024;
export const MAX_EXAMPLE_FILES = 400;
export const MAX_CONTEXT_FILES = 1000;
export const MAX_EXAMPLE_BYTES_PER_RULE = 32 * 1024 * 1024;
export const MAX_COMMENTS = 20;
export const MAX_PATH_DEPTH = 64;
/** What one review reads of the files around a change, for their types. */
export const MAX_TYPE_FILES = 1000;
export const MAX_TYPE_ROUNDS = 12;
