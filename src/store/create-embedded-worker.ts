import { PGlite } from "@electric-sql/pglite";

// A process of its own: creating a database takes 500 MB more than running one, and never gives them back.
const database = await PGlite.create(process.argv[2]);
await database.close();
