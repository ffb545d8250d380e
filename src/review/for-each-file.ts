import pLimit from "p-limit";

const FILES_AT_ONCE = 8;

export async function forEachFile<File>(files: readonly File[], work: (file: File) => Promise<void>): Promise<void> {
  const limit = pLimit(FILES_AT_ONCE);
  try {
    await limit.map(files, work);
  } finally {
    // After a failure, reading on would only spend requests.
    limit.clearQueue();
  }
}
