// The part of zod that reads users' files. All of it brings every locale and converter, and takes longer to start than
// a file takes to check. Add what a schema needs.

import { config } from "zod";

export type * from "zod";
export { array, boolean, enum, int, literal, NEVER, preprocess, record, strictObject, string } from "zod";

// A schema that is used once does not repay being compiled.
config({ jitless: true });
