import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import { deserialize, serialize } from "node:v8";
import { StoreUnavailable, type Database, type Sql } from "../database.js";

/*
 * Only one process can open the embedded database, so that process answers the read-only queries
 * of others, such as `precedent stats`. They arrive on the lock's socket, one message a line.
 */

interface Question {
  text: string;
  parameters: readonly unknown[];
}
type Answer = { rows: unknown[] } | { error: string };

const encode = (message: Question | Answer): string => `${serialize(message).toString("base64")}\n`;
const decode = (line: string): unknown => deserialize(Buffer.from(line, "base64"));

export async function answerVisitor(socket: Socket, database: Promise<Database>): Promise<void> {
  for await (const line of createInterface({ input: socket })) {
    try {
      const { text, parameters } = decode(line) as Question;
      const opened = await database;
      const rows = await opened.transaction(async (sql) => {
        await sql.query("SET TRANSACTION READ ONLY");
        return sql.query<unknown>(text, parameters);
      });
      socket.write(encode({ rows }));
    } catch (error) {
      socket.write(encode({ error: (error as Error).message }));
    }
  }
}

export function askHolder(socket: Socket): Sql {
  const answers = createInterface({ input: socket })[Symbol.asyncIterator]();
  async function query<Row>(text: string, parameters: readonly unknown[] = []): Promise<Row[]> {
    socket.write(encode({ text, parameters }));
    const line = await answers.next();
    if (line.done) throw new StoreUnavailable("The App stopped while its database was being read. Try again.");
    const answer = decode(line.value) as Answer;
    if ("error" in answer) throw new Error(answer.error);
    return answer.rows as Row[];
  }
  return { query, script: query };
}
