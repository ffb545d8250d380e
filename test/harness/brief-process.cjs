/* global process */
// Loaded into the processes that tests start. They end long before V8's optimising compilers, for WebAssembly and for
// JavaScript, would repay their CPU time, which is about half of all.
process.getBuiltinModule("node:v8").setFlagsFromString("--liftoff-only --wasm-lazy-validation --no-opt");
