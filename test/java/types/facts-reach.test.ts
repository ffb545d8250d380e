import { mayShowType } from "../../../src/java/types/facts-reach.js";

test.each([
  ["a generated package that returns it", "import okhttp3.Response;", "okio.BufferedSource"],
  ["a chain of packages", "import org.springframework.jdbc.core.JdbcTemplate;", "java.sql.Savepoint"],
  ["a written package", "import org.apache.hadoop.hdfs.DistributedFileSystem;", "org.apache.hadoop.fs.Path"],
  ["java.lang", "class Empty {}", "java.io.PrintStream"],
])("a file may come by a type through %s", (_, text, type) => {
  expect(mayShowType(text, type)).toBe(true);
});

test.each([
  ["import org.slf4j.Logger;", "okio.BufferedSource"],
  ["import java.util.List;", "org.apache.hadoop.fs.Path"],
  ["import okio.Buffer;", "okhttp3.Response"],
])("a file with only `%s` cannot come by %s", (text, type) => {
  expect(mayShowType(text, type)).toBe(false);
});
