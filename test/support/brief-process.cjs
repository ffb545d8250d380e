/* global process */
// Loaded into the processes of a test run. They end long before optimising the WebAssembly of the database or of a
// solver would repay its seconds of CPU time.
process.getBuiltinModule("node:v8").setFlagsFromString("--liftoff-only");
