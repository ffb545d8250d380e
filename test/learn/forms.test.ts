import { expectVerdicts, learn } from "../support/engine.js";

const FIXES = ["f", "f.getParentFile()"].map(
  (file) => `void m(File f) { [[${file}.delete();|if (!${file}.delete()) fail();]] }`,
);
const MARKED = `void m(Lock a, Lock b) {
  // ruleid: r as attempt
  a.tryLock();
  // ruleid: r as attempt
  b.tryLock();
  // ok: r as attempt
  use(a.tryLock());
}`;

test("a named form is learned beside the fixes", async () => {
  await expectVerdicts(
    await learn(FIXES, [MARKED]),
    `void a(File f) { f.delete(); } // !
    void b(Lock lock) { lock.tryLock(); } // !
    boolean c(File f, Lock lock) { return f.delete() && lock.tryLock(); }`,
  );
});

test("a conforming line that names no form holds for the one that it resembles", async () => {
  const vote = `void m(Lock a) throws Exception {
    // ok: r
    a.tryLock(1, TimeUnit.SECONDS);
  }`;
  await expectVerdicts(
    await learn([], [MARKED, vote]),
    `void a(Lock lock) { lock.tryLock(); } // !
    void b(Lock lock) { lock.tryLock(5, TimeUnit.DAYS); }`,
  );
});
