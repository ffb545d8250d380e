package com.example.scripting;

class Macros {
    Object run(ScriptRunner runner, String name) {
        // ok: upgrade-http-client
        return runner.executeMethod(name);
    }
}
