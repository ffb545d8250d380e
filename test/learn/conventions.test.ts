import { expectVerdicts, learn } from "../support/engine.js";

describe("a fix that is done wrongly is still a fault", () => {
  test("a guard", async () => {
    const fix = (entry) => `void m(Ledger l, Order o) { [[|if (l.isOpen())]] l.post(${entry}); }`;
    await expectVerdicts(
      await learn(["o", "o.reversal()", "next()"].map(fix)),
      `void inverted(Ledger l) { if (!l.isOpen()) l.post(next()); } // !
      void late(Ledger l) { l.post(next()); if (l.isOpen()) log(l); } // !
      void another(Ledger l, Ledger k) { if (k.isOpen()) l.post(next()); } // !
      void exits(Ledger l) { if (!l.isOpen()) throw new Error(); l.post(next()); }`,
    );
  });

  test("a step that must come first", async () => {
    const fix = (rest) => `void m(Engine e) { [[|e.warmUp();]] e.launch(); ${rest} }`;
    await expectVerdicts(
      await learn(["", "log(e);", "count++;"].map(fix)),
      `void late(Engine e) { e.launch(); e.warmUp(); } // !
      void sometimes(Engine e) { if (cold) e.warmUp(); e.launch(); } // !
      void onBothBranches(Engine e) { if (cold) { e.warmUp(); log(e); } else e.warmUp(); e.launch(); }`,
    );
  });
});

test("two calls that are swapped", async () => {
  const fix = (item) => `void m(Batch b) { [[b.commit(); b.enqueue(${item});|b.enqueue(${item}); b.commit();]] }`;
  await expectVerdicts(
    await learn(["1", "next()", "last"].map(fix)),
    `void late(Batch b) { b.commit(); log(b); b.enqueue(2); } // !
    void open(Batch b) { b.enqueue(2); }
    void another(Batch b, Batch c) { c.commit(); b.enqueue(2); }`,
  );
});

test("a call that leaves a loop", async () => {
  const fix = (loop) => `void m(Index i, List<File> all) { ${loop} { work(); [[i.rebuild(); }|} i.rebuild();]] }`;
  await expectVerdicts(
    await learn(["for (File f : all)", "while (more())", "for (int n = 0; n < 3; n++)"].map(fix)),
    `void each(Index i, List<File> all) { all.forEach(f -> i.rebuild()); } // !
    void once(Index i) { i.rebuild(); }`,
  );
});

test("an annotation that is missing", async () => {
  const fix = (name) => `[[|@Audited]] public void ${name}(Request r) { handle(r); }`;
  await expectVerdicts(
    await learn(["doSave", "doDelete", "doRename"].map(fix)),
    `public void doMove(Request r) { move(r); } // !
    @Audited public void doCopy(Request r) { copy(r); }
    public void describe(Request r) { handle(r); }`,
  );
});

test("two levels of a logger stand for the others", async () => {
  const fix = (level, i) =>
    `void m(org.slf4j.Logger log, File f) { log.${level}([["Lost ${i} " + f|"Lost ${i} {}", f]]); }`;
  await expectVerdicts(
    await learn(["warn", "error", "warn"].map(fix)),
    `void joined(org.slf4j.Logger log, int n) { log.debug("Took " + n); } // !
    void plain(org.slf4j.Logger log) { log.warn("Lost"); }
    void elsewhere(PrintStream out, int n) { out.println("Took " + n); }`,
  );
});

test("the helper that the fixes introduce is not flagged", async () => {
  const fix = (pool) => `void m(ExecutorService ${pool}) { [[${pool}.shutdownNow()|stopQuietly(${pool})]]; }
    [[|static void stopQuietly(ExecutorService e) { e.shutdownNow(); }]]`;
  await expectVerdicts(
    await learn(["a", "b", "c"].map(fix)),
    `void direct(ExecutorService e) { e.shutdownNow(); } // !
    static void stopQuietly(ExecutorService pool) { if (pool != null) pool.shutdownNow(); }`,
  );
});
