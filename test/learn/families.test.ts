import { expectVerdicts, learn } from "../support/engine.js";

test("a release that is missing", async () => {
  const formula = await learn([
    `int first(File f) throws IOException {
      [[InputStream in = new FileInputStream(f);|try (InputStream in = new FileInputStream(f)) {]]
      return in.read();
      [[|}]]
    }`,
    `void load(Properties into, String path) throws IOException {
      FileInputStream in = new FileInputStream(path);
      [[into.load(in);|try { into.load(in); } finally { in.close(); }]]
      log([["loaded"|"loaded " + path]]);
    }`,
    `void copy(File f, OutputStream out) throws IOException {
      InputStream in = null;
      try { in = new FileInputStream(f); in.transferTo(out); [[in.close();|]] }
      finally { out.flush(); [[|if (in != null) in.close();]] }
    }`,
  ]);
  await expectVerdicts(
    formula,
    `void leaks(File f) { parse(new FileInputStream(f)); } // !
    void unprotected(File f) { var in = new FileInputStream(f); in.read(); in.close(); } // !
    void closesAnother(File f, Reader r) { try { parse(new FileInputStream(f)); } finally { r.close(); } } // !
    void wrapped(File f) { try (var in = new BufferedInputStream(new FileInputStream(f))) { in.read(); } }
    void byHelper(File f) { var in = new FileInputStream(f); try { in.read(); } finally { IO.closeQuietly(in); } }
    InputStream handsOver(File f) { return new BufferedInputStream(new FileInputStream(f)); }`,
  );
});

test("a release that belongs in a finally block", async () => {
  const fix = (lock, work) =>
    `void m(${lock} guard) {\nguard.lock();\n[[${work}\nguard.unlock();|try { ${work} } finally {\nguard.unlock();\n}]] }`;
  await expectVerdicts(
    await learn([fix("Lock", "count++;"), fix("ReentrantLock", "flush();"), fix("Lock", "if (full) drain();")]),
    `void bare(ReadWriteLock rw) { rw.readLock().lock(); work(); rw.readLock().unlock(); } // !
    void safe(Lock l) { l.lock(); try { work(); } finally { l.unlock(); } }`,
  );
});

test("a handler that is missing", async () => {
  const formula = await learn([
    "int port(String s) { [[|try {]] return Integer.parseInt(s.trim()); [[|} catch (NumberFormatException e) { return 80; }]] }",
    "void limit(String s) { [[|try {]] set(Long.parseLong(s.trim())); [[|} catch (NumberFormatException e) { log(e); }]] }",
    "void age(Field f) { [[|try {]] show(Integer.parseInt(f.text())); [[|} catch (NumberFormatException e) { log(e); }]] }",
  ]);
  await expectVerdicts(
    formula,
    `long bare(String s) { return Long.parseLong(s); } // !
    void otherHandler(String s) { try { use(Integer.parseInt(s)); } catch (IllegalStateException e) {} } // !
    void widerHandler(String s) { try { use(Integer.parseInt(s)); } catch (IllegalArgumentException e) {} }
    int namesake(String s) { return Lenient.parseInt(s.trim()); }`,
  );
});

test("a handler that must do something", async () => {
  const fix = (handler) => `void m() { try { pause(); } catch (InterruptedException e) { ${handler} } }`;
  const restore = "Thread.currentThread().interrupt();";
  await expectVerdicts(
    await learn([
      fix(`[[|${restore}]]`),
      fix(`[[e.printStackTrace();|log(e); ${restore}]]`),
      fix(`[[|${restore}]] throw new Error(e);`),
    ]),
    `void swallows() { try { go(); } catch (IOException | InterruptedException e) { log(Thread.currentThread()); } } // !
    void another(Thread worker) { try { go(); } catch (InterruptedException e) { worker.interrupt(); } } // !
    void rethrows() { try { go(); } catch (InterruptedException e) { throw e; } }
    void restores() { var self = Thread.currentThread(); try { go(); } catch (InterruptedException e) { self.interrupt(); } }`,
  );
});

test("an idiom of several calls", async () => {
  const fix = (types, value) => `void m(Map<${types}> from, Map<${types}> to) { ${value}
    [[for (var e : from.entrySet()) to.put(e.getKey(), e.getValue());|to.putAll(from);]] }`;
  await expectVerdicts(
    await learn([fix("String, File", "to.clear();"), fix("Long, Long", "log(from);"), fix("File, Object", "")]),
    `void copies(TreeMap<A, B> a, Map<A, B> b) { for (Map.Entry<A, B> e : a.entrySet()) { B v = e.getValue(); b.put(e.getKey(), v); } } // !
    void inverts(Map<A, B> a, Map<B, A> b) { for (var e : a.entrySet()) b.put(e.getValue(), e.getKey()); }
    void filters(Map<A, B> a, Map<A, B> b) { for (var e : a.entrySet()) if (wanted(e)) b.put(e.getKey(), e.getValue()); }
    void logs(Map<A, B> a, Map<A, B> b) { for (var e : a.entrySet()) { log(e); b.put(e.getKey(), e.getValue()); } }`,
  );
});

test("a changed overload", async () => {
  const fix = (use) =>
    `Object m(byte[] raw) { return ${use.replace("%", "new String(raw[[|, java.nio.charset.StandardCharsets.UTF_8]])")}; }`;
  await expectVerdicts(
    await learn(["%", "%.trim()", "wrap(%)"].map(fix)),
    `String bytes(ByteArrayOutputStream out) { return new String(out.toByteArray()); } // !
    String chars(char[] text) { return new String(text); }
    String explicit(byte[] raw) { return new String(raw, "UTF-8"); }`,
  );
});

test("a comparison keeps its constant", async () => {
  const fix = (test) => `boolean m(String s) { return [[${test}|s.contains("-")]]; }`;
  await expectVerdicts(
    await learn(['s.indexOf("-") >= 0', 's.indexOf("-") != -1', '-1 < s.indexOf("-")'].map(fix)),
    `boolean absent(String s, String t) { return s.indexOf(t) == -1; } // !
    boolean notFirst(String s, String t) { return s.indexOf(t) > 0; }
    boolean character(String s) { return s.indexOf('x') >= 0; }
    boolean fromOffset(String s, String t) { return s.indexOf(t, 2) >= 0; }`,
  );
});

test("a comparison is told from a loop's bound, and from other calls of the same getter", async () => {
  await expectVerdicts(
    await learn(["boolean m(List<File> all) { return [[all.size() == 0|all.isEmpty()]]; }"]),
    `void counts(List<File> all) { for (int i = 0; i < all.size(); i++) use(i); }
    int kinds(List<File> all) {
      if (all.size() == 0) return 0; // !
      return all.size() == 1 ? 1 : 2;
    }`,
  );
});

test("a changed constant", async () => {
  const fix = (weak) => `Object m() { return java.security.MessageDigest.getInstance([["${weak}"|"SHA-256"]]); }`;
  await expectVerdicts(
    await learn(["MD5", "SHA-1", "MD5"].map(fix)),
    `Object weak() { return java.security.MessageDigest.getInstance("SHA-1"); } // !
    Object strong() { return java.security.MessageDigest.getInstance("SHA-512"); }`,
  );
});

test("a constant that the fixes drop, on either side of the call", async () => {
  const fix = (test) => `boolean m(String s) { return [[${test}|s.isEmpty()]]; }`;
  await expectVerdicts(
    await learn(['s.equals("")', '"".equals(s)', 's.trim().equals("")'].map(fix)),
    `boolean argument(String s) { return s.equals(""); } // !
    boolean receiver(File f) { return "".equals(f.getName()); } // !
    boolean other(String s) { return s.equals("x") || "x".equals(s); }`,
  );
});

test("a constant that the fixes move", async () => {
  const fix = (text) => `boolean m(String s) { return [[s.equals("${text}")|"${text}".equals(s)]]; }`;
  await expectVerdicts(
    await learn(["on", "yes", "all"].map(fix)),
    `boolean late(String s) { return s.equals("off"); } // !
    boolean early(String s, String t) { return "off".equals(s) || s.equals(t); }`,
  );
});

test("an exception that is dropped", async () => {
  const fix = (type) => `void m() { try { go(); } catch (IOException e) { throw new ${type}("failed"[[|, e]]); } }`;
  await expectVerdicts(
    await learn(["IllegalStateException", "RuntimeException"].map(fix)),
    `void drops() { try { go(); } catch (Exception e) { throw new IllegalArgumentException(e.getMessage()); } } // !
    void wraps() { try { go(); } catch (IOException e) { throw new UncheckedIOException(e); } }
    void elsewhere() { throw new IllegalStateException("no"); }`,
  );
});

test("an operator in a loop", async () => {
  const fix = (part) => `String m(List<String> all) { [[String s = ""|var s = new StringBuilder()]];
    for (String each : all) [[s += ${part}|s.append(${part})]];
    return s[[|.toString()]]; }`;
  await expectVerdicts(
    await learn(["each", 'each + ","', "quote(each)"].map(fix)),
    `void grows(String s) { while (more()) s = s + "-" + next(); use(s); } // !
    void fresh(String s) { while (more()) use(s + next()); }
    void counts(int n) { while (more()) n += next(); use(n); }`,
  );
});

test("a step that is dropped without a replacement is wrong only in its place", async () => {
  const fix = (type) => `Object m(List<${type}> all) { return all.toArray(new ${type}[ [[all.size()|0]] ]); }`;
  await expectVerdicts(
    await learn(["File", "String"].map(fix)),
    `Object sized(Set<Date> all) { return all.toArray(new Date[all.size()]); } // !
    Object filled(Set<Date> all) { return fill(new Date[all.size()], all.size()); }`,
  );
});

test("a literal that singles out a common call", async () => {
  const fix = (use) => `void m(List<File> all) { [[|if (!all.isEmpty())]] ${use}(all.get(0)); }`;
  await expectVerdicts(
    await learn(["open", "show"].map(fix)),
    `File first(ArrayList<File> all) { return all.get(0); } // !
    File chosen(List<File> all, int i) { return all.get(i); }`,
  );
});

test("a loop that is missing", async () => {
  await expectVerdicts(
    await learn(["synchronized void m() { [[if|while]] (!ready) wait(); }"]),
    `void once(Queue<File> todo) { if (todo.isEmpty()) todo.wait(); } // !
    void again(Queue<File> todo) { while (todo.isEmpty()) todo.wait(); }`,
  );
});

test("a field that is read directly", async () => {
  await expectVerdicts(
    await learn(["void m(Account a) { show([[a.balance|a.getBalance()]]); }"]),
    `long direct(Account b) { return b.balance; } // !
    long namesake(Scales s) { return s.balance; }`,
  );
});

test("a test for one class", async () => {
  await expectVerdicts(
    await learn(["boolean m(Object o) { return [[o instanceof Vector|Lists.isLegacy(o)]]; }"]),
    `void same(List<File> all) { if (all instanceof Vector) go(); } // !
    void other(List<File> all) { if (all instanceof ArrayList) go(); }`,
  );
});

test("a class that is swapped for another", async () => {
  await expectVerdicts(
    await learn(['void m() { use(new [[StringBuffer|StringBuilder]]("a")); }']),
    `void empty() { use(new StringBuffer()); } // !
    void sized() { use(new StringBuffer(80)); } // !
    void other() { use(new StringWriter()); }`,
  );
});

test("fixes with no common call become alternatives", async () => {
  const fix = (name) => `String m(String s) { return s.${name}([[|Locale.ROOT]]); }`;
  await expectVerdicts(
    await learn(["toLowerCase", "toUpperCase"].map(fix)),
    `String lower(File f) { return f.getName().toLowerCase(); } // !
    String upper(String s) { return s.toUpperCase(); } // !
    char namesake(char c) { return Character.toUpperCase(c); }`,
  );
});

test("a team's own API, from one fix", async () => {
  await expectVerdicts(
    await learn(["void m(Ledger ledger, Entry e) { [[|if (ledger.isOpen())]] ledger.post(e); }"]),
    `void bare(Ledger books) { books.post(next()); } // !
    void guarded(Ledger books) { if (!books.isOpen()) return; books.post(next()); }
    void namesake(Mailbox box) { box.post(next()); }`,
  );
});
