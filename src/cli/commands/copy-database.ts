import { dataFolder, loadDotEnv, variable } from "../../app/environment.js";
import { copyToPostgres, QUEUE_TABLE } from "../../store/copy.js";
import { plural } from "../../wording/markdown.js";
import { EXIT, type ExitCode, UsageError } from "../exit.js";
import { withServiceErrors } from "../service.js";

export async function run(): Promise<ExitCode> {
  loadDotEnv();
  const [folder, url] = [dataFolder(), variable("DATABASE_URL")];
  if (!url) throw new UsageError("DATABASE_URL is not set. Set it to the PostgreSQL database to copy into.");
  const copied = await withServiceErrors(copyToPostgres(folder, url));
  const jobs = copied.find(({ table }) => table === QUEUE_TABLE)?.rows ?? 0;
  const rows = copied.reduce((sum, table) => sum + table.rows, 0) - jobs;
  console.log(`Copied ${plural(rows, "row")} and ${plural(jobs, "queued job")} from ${folder} to PostgreSQL.`);
  console.log("Start the App with this DATABASE_URL. The folder is unchanged: delete it once the App works.");
  return EXIT.done;
}
