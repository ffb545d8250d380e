// The library as a review runs it, on code that its examples do not show.

import { changeBetween, places, review, unmarked } from "../review/support.js";

const IMPORTS = ["java.io", "java.nio.file", "java.util", "java.util.concurrent.locks", "org.slf4j"];

test.each([
  [
    "a field that is assigned to itself",
    `int size; String name;
    Subject(int size) { if (size < 0) { size = 0; } this.size = size; }
    void rename(String name) { this.name = name; }
    void resize(int count) { this.size = size; } // flagged
    void keep(String name) { this.name = this.name; } // flagged`,
  ],
  [
    "a stream that a helper only borrows",
    `static int first(InputStream in) throws IOException { return in.read(); }
    static int last(InputStream in) throws IOException { try (in) { return in.read(); } }
    int a(File f) throws IOException { return first(new BufferedInputStream(new FileInputStream(f))); } // flagged
    int b(File f) throws IOException { return last(new BufferedInputStream(new FileInputStream(f))); }
    Reader d(File f, boolean x) throws IOException {
      InputStream in = new FileInputStream(f);
      return new BufferedReader(x ? new InputStreamReader(in) : new InputStreamReader(in, "UTF-8"));
    }
    int e(File f, boolean x) throws IOException {
      InputStream in = new FileInputStream(f);
      try (Reader r = x ? new InputStreamReader(in) : new InputStreamReader(in, "UTF-8")) { return r.read(); }
    }
    int c(File f) throws IOException { return Others.first(new FileInputStream(f)); }`,
  ],
  [
    "a value of several types",
    `void add(Object o) { if (o instanceof String s) use(s); else if (o instanceof List) ((List) o).add(1); }
    String show(Object o) { if (o instanceof byte[] b) return "" + b.length; return "is " + o; }
    String dump(Object o) { byte[] b = (byte[]) o; return "is " + o; } // flagged
    boolean same(Object a, Object b) { return a instanceof Long x && b instanceof String y ? x > 0 : a.equals(b); }
    int size(Object o) { return o instanceof Map<?, ?> m ? m.size() : ((List<?>) o).size(); }`,
  ],
  [
    "a lock that a failure leaves held",
    `Lock lock; List<String> names;
    void save(String name) { names.add(name); }
    void a(String name) { lock.lock(); names.add(name); lock.unlock(); }
    void b(String name) { lock.lock(); save(name); lock.unlock(); } // flagged
    void c(Path file) { lock.lock(); try { Files.delete(file); } catch (Exception e) { use(e); } lock.unlock(); }`,
  ],
  [
    "a lost cause",
    `class StoreException extends Exception { StoreException(String s) {} StoreException(String s, Throwable t) {} }
    class FormValidationException extends Exception { FormValidationException() {} FormValidationException(Throwable t) {} }
    void a(Path p) { try { Files.delete(p); } catch (IOException e) { throw new StoreException("no " + e); } } // flagged
    void b(Path p) { try { Files.delete(p); } catch (IOException e) { throw new FormValidationException(); } }`,
  ],
  [
    "a placeholder that nothing fills",
    `void a(int id) { throw new UnsupportedOperationException("No kind {}: " + id); } // flagged
    void b(int id) { throw new UnsupportedOperationException(String.format("No kind %s: " + id, id)); }
    static final String DAY = "dd/MM/YYYY"; // flagged
    static final String SQL = "to_char(day, 'YYYY-MM-DD')";`,
  ],
])("%s", async (_, members) => {
  const header = IMPORTS.map((name) => `import ${name}.*;`).join(" ");
  const { files, marks } = unmarked({ "Subject.java": `${header} class Subject { ${members}\n}\n` });
  expect(places(await review(changeBetween({}, files)))).toEqual(marks);
});
