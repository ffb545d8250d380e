import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, readdir, realpath, rm, symlink } from "node:fs/promises";
import { connect, createServer, type Server, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { StoreUnavailable } from "../database.js";

/*
 * The holder of a folder listens on a socket in it. The kernel closes that socket however the
 * process ends, so a lock is never stale, and no process id is compared, which containers reuse.
 */

const SOCKET_NAME = /^lock-[0-9a-f]+\.sock$/;
/** A socket's whole path may have about 100 bytes. */
const LONGEST_FOLDER_PATH = 75;

export interface FolderLock {
  release(): Promise<void>;
}

export class FolderInUse extends StoreUnavailable {
  constructor(folder: string) {
    super(
      `${folder} is in use by another Precedent process. The embedded database serves one process: ` +
        "stop the other one, or set DATABASE_URL to share a PostgreSQL database.",
    );
  }
}

/** Takes the folder for this process. `onVisitor` gets the connections that other processes make to the holder. */
export async function lockFolder(folder: string, onVisitor: (socket: Socket) => void): Promise<FolderLock> {
  const server = createServer((socket) => {
    socket.on("error", () => socket.destroy()).unref();
    onVisitor(socket);
  }).unref();
  const ownName = `lock-${randomBytes(6).toString("hex")}.sock`;
  const release = async (): Promise<void> => {
    server.close();
    await rm(join(folder, ownName), { force: true });
  };
  try {
    if (process.platform === "win32") await listenOnPipe(server, folder);
    else await listenAlone(server, folder, ownName);
  } catch (error) {
    await release();
    throw error;
  }
  return { release };
}

/** A connection to the process that holds the folder, if there is one. */
export async function visitHolder(folder: string): Promise<Socket | undefined> {
  if (process.platform === "win32") return dial(await pipeName(folder));
  return withShortPath(folder, async (path) => {
    for (const name of await socketNames(folder)) {
      const socket = await dial(join(path, name));
      if (socket) return socket;
    }
    return undefined;
  });
}

/** Listens first and looks second, so that of two processes that start together at least one sees the other. */
async function listenAlone(server: Server, folder: string, ownName: string): Promise<void> {
  await withShortPath(folder, async (path) => {
    await once(server.listen(join(path, ownName)), "listening");
    for (const name of await socketNames(folder)) {
      if (name === ownName) continue;
      const holder = await dial(join(path, name));
      holder?.destroy();
      if (holder) throw new FolderInUse(folder);
      await rm(join(folder, name), { force: true });
    }
  });
}

async function listenOnPipe(server: Server, folder: string): Promise<void> {
  try {
    await once(server.listen(await pipeName(folder)), "listening");
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? new FolderInUse(folder) : error;
  }
}

async function pipeName(folder: string): Promise<string> {
  const digest = createHash("sha256").update(await realpath(folder));
  return `\\\\.\\pipe\\precedent-${digest.digest("hex")}`;
}

async function socketNames(folder: string): Promise<string[]> {
  return (await readdir(folder)).filter((name) => SOCKET_NAME.test(name));
}

async function dial(path: string): Promise<Socket | undefined> {
  const socket = connect(path);
  try {
    await once(socket, "connect");
    return socket;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ECONNREFUSED" || code === "ENOENT") return undefined;
    throw error;
  }
}

async function withShortPath<Result>(folder: string, use: (path: string) => Promise<Result>): Promise<Result> {
  const fullPath = await realpath(folder);
  if (Buffer.byteLength(fullPath) <= LONGEST_FOLDER_PATH) return use(fullPath);
  const scratch = await mkdtemp(join(tmpdir(), "lock-"));
  try {
    await symlink(fullPath, join(scratch, "d"));
    return await use(join(scratch, "d"));
  } finally {
    await rm(scratch, { recursive: true });
  }
}
