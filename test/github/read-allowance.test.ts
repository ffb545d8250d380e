import { expect, test } from "@jest/globals";
import { ReadAllowance } from "../../src/github/read-allowance.js";
import { UnreadableSource } from "../../src/source/errors.js";

test("reads past a window's share wait for the next window, and those past the total are refused", async () => {
  const allowance = new ReadAllowance({ total: 3, perWindow: 2, windowMs: 1000 });
  const started: number[] = [];
  const reads = [1, 2, 3].map((number) => allowance.take().then(() => started.push(number)));
  await expect(allowance.take()).rejects.toThrow(UnreadableSource);
  await Promise.all(reads.slice(0, 2));
  expect(started).toEqual([1, 2]);
  await reads[2];
  expect(started).toEqual([1, 2, 3]);
});
