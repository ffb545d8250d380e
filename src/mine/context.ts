import type { Task, TaskName, TaskResult } from "./tasks.js";

/** A task was given up, such as for running too long. */
export interface Abandoned {
  abandoned: string;
}

/** What mining needs from the program around it. */
export interface Context {
  run<Name extends TaskName>(task: Task<Name>): Promise<TaskResult<Name> | Abandoned>;
  /** How many tasks can run at once. */
  workers: number;
  isWanted(path: string): boolean;
  onProgress(text: string): void;
  /** Work in this folder is reused while `fingerprint` stays the same. */
  cache: { folder: string; fingerprint: unknown };
}

export function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}
