import { jest } from "@jest/globals";

for (const [name, module] of Object.entries(globalThis.sharedModules)) jest.doMock(name, () => module);
