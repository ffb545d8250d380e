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

describe("two calls that are swapped", () => {
  const swap = (item) => `void m(Batch b) { [[b.commit(); b.enqueue(${item});|b.enqueue(${item}); b.commit();]] }`;

  test("the first is needed before the second", async () => {
    await expectVerdicts(
      await learn(["1", "next()", "last"].map(swap)),
      `void late(Batch b) { b.commit(); log(b); b.enqueue(2); } // !
      void ordered(Batch b) { b.enqueue(2); log(b); b.commit(); }`,
    );
  });

  test("or must not follow it, if a fix only keeps them apart", async () => {
    const apart = "void m(Batch b, Batch c) { b.commit(); [[b|c]].enqueue(3); }";
    await expectVerdicts(
      await learn([swap("1"), swap("next()"), apart]),
      `void late(Batch b) { b.commit(); log(b); b.enqueue(2); } // !
      void another(Batch b, Batch c) { c.commit(); b.enqueue(2); }`,
    );
  });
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

describe("marked lines can teach", () => {
  const marked = (kind, head, code) => `${head} {\n// ${kind}\n${code} }`;

  test("that both operands are boxed", async () => {
    const comparing = ([kind, types]) => marked(`${kind}: r`, `boolean m(${types})`, "return a == b;");
    const examples = [
      ["ruleid", "Long a, Long b"],
      ["ruleid", "Integer a, Integer b"],
      ["ok", "long a, Long b"],
      ["ok", "Integer a, int b"],
    ];
    await expectVerdicts(
      await learn([], examples.map(comparing)),
      `void boxes(Long x, Long y) { if (x != y) go(); } // !
      void numbers(long x, long y) { if (x != y) go(); }
      void constant(Long x) { if (x == 3) go(); }`,
    );
  });

  test("that a handler records a flag, or that a method is exempt", async () => {
    const handling = (name, marker, body) =>
      `boolean stop; void ${name}() { try { pause(); }\n// ${marker}\ncatch (InterruptedException e) { ${body} } }`;
    await expectVerdicts(
      await learn(
        [],
        [
          handling("a", "ruleid: r", ""),
          handling("b", "ruleid: r", "log(1);"),
          handling("c", "ok: r because store", "stop = true;"),
          handling("run", "ok: r because name", ""),
        ],
      ),
      `boolean done; void flags() { try { go(); } catch (InterruptedException e) { done = true; } }
      void run() { try { go(); } catch (InterruptedException e) { log(2); } }
      void other() { try { go(); } catch (InterruptedException e) { log(2); } } // !`,
    );
  });

  test("that a result is handed to a call", async () => {
    const opening = ([kind, use]) => marked(kind, "void m(File f)", `var in = new FileInputStream(f); ${use};`);
    const examples = [
      ["ruleid: r", "in.read()"],
      ["ruleid: r", "new DataInputStream(in).readInt()"],
      ["ok: r because never", "keep(in)"],
    ];
    await expectVerdicts(
      await learn([], examples.map(opening)),
      `void reads(File f) { new FileInputStream(f).skip(2); } // !
      void hands(File f) { own(new BufferedInputStream(new FileInputStream(f))); }`,
    );
  });
});

test("a cast that a test has made safe is not the one that the fixes remove", async () => {
  const fix = (type) => `Object m(Bag b) { return [[(${type}) b.lookUp(1)|b.lookUp${type}(1)]]; }`;
  await expectVerdicts(
    await learn(["File", "Date", "File"].map(fix)),
    `Object blind(Bag b) { Object o = b.lookUp(2); return (Date) o; } // !
    Object other(Bag b) { Object o = b.lookUp(2); return o instanceof File ? (Date) o : null; } // !
    Object tested(Bag b) { Object o = b.lookUp(2); if (!(o instanceof Date)) return null; return (Date) o; }`,
  );
});

test("a test of the outcome afterwards", async () => {
  const fix = (pump) => `void m(Pump ${pump}) { ${pump}.prime(); [[|if (!${pump}.hasPressure()) throw new Error();]] }`;
  await expectVerdicts(
    await learn(["a", "b", "c"].map(fix)),
    `void blind(Pump p) { p.prime(); } // !
    boolean looks(Pump p) { p.prime(); return p.hasPressure() ? go() : false; }`,
  );
});
