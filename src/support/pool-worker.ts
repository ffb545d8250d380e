// The process behind each worker of a WorkerPool. It ends when its parent does.

export type Reply = { result: unknown } | { error: unknown };

const job = import(process.argv[2] ?? "") as Promise<{ default: (task: unknown) => unknown }>;

async function answer(task: unknown): Promise<Reply> {
  try {
    return { result: await (await job).default(task) };
  } catch (error) {
    return { error };
  }
}

process.on("message", ({ task }: { task: unknown }) => {
  void answer(task).then((reply) => process.send?.(reply));
});
process.on("disconnect", () => process.exit());
// A service manager signals every process, while the parent still needs this one to finish its jobs.
process.on("SIGTERM", () => undefined);
