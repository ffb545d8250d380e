# The library's 31 rules as ast-grep patterns, model-written, for the speed comparison only.
# ast-grep knows no types, so a rule asks for an import or a declaration where a name alone is ambiguous.
id: check-actionbar
language: java
rule:
  any:
    - pattern: getSupportActionBar().$METHOD($$$)
    - pattern: $HOST.getSupportActionBar().$METHOD($$$)
    - pattern: $TYPE $BAR = getSupportActionBar();
      precedes: { stopBy: end, pattern: $BAR.$METHOD($$$); }
  not:
    inside:
      stopBy: end
      kind: method_declaration
      has:
        stopBy: end
        any: [pattern: setSupportActionBar($$$), pattern: getSupportActionBar() != null]
---
id: check-await-termination
language: java
rule:
  pattern: $POOL.awaitTermination($$$);
  not: { inside: { stopBy: end, kind: method_declaration, has: { stopBy: end, pattern: $POOL.isTerminated() } } }
---
id: check-createnewfile
language: java
rule:
  pattern: $FILE.createNewFile();
  not: { inside: { stopBy: end, kind: method_declaration, has: { stopBy: end, pattern: $FILE.exists() } } }
---
id: check-file-rename
language: java
rule:
  pattern: $FS.rename($FROM, $TO);
  inside: { stopBy: end, kind: program, has: { kind: import_declaration, regex: org\.apache\.hadoop\.fs } }
---
id: check-inputstream-skip
language: java
rule:
  pattern: $IN.skip($COUNT);
  inside:
    stopBy: end
    kind: class_body
    has:
      stopBy: end
      any: [kind: formal_parameter, kind: local_variable_declaration, kind: field_declaration]
      all: [has: { field: type, regex: InputStream$ }, has: { stopBy: end, pattern: $IN }]
---
id: check-mkdirs
language: java
rule:
  pattern: $DIR.mkdirs();
---
id: check-movetofirst
language: java
rule:
  pattern: $CURSOR.moveToFirst();
  not:
    inside:
      stopBy: end
      kind: method_declaration
      has: { stopBy: end, any: [pattern: $CURSOR.isAfterLast(), pattern: $CURSOR.getCount()] }
---
id: check-resultset-next
language: java
rule:
  pattern: $ROWS.next();
  precedes: { stopBy: end, has: { stopBy: end, pattern: $ROWS.$GETTER($COLUMN) } }
constraints:
  GETTER: { regex: "^get(String|Int|Long|Boolean|Double|Object|Date|Timestamp|Bytes|BigDecimal)$" }
---
id: conc-hashmap-put
language: java
rule:
  pattern: $MAP.put($KEY, $VALUE)
  all:
    - inside: { stopBy: end, kind: if_statement, has: { field: condition, pattern: (!$MAP.containsKey($KEY)) } }
    - not: { inside: { stopBy: end, kind: synchronized_statement } }
    - inside:
        stopBy: end
        kind: class_body
        has: { kind: field_declaration, regex: Concurrent(Hash)?Map, has: { stopBy: end, pattern: $MAP } }
---
id: countdownlatch-await
language: java
rule:
  pattern: $LATCH.await($TIME, $UNIT);
  inside: { stopBy: end, kind: program, has: { kind: import_declaration, regex: CountDownLatch } }
  not: { inside: { stopBy: end, kind: method_declaration, has: { stopBy: end, pattern: $LATCH.getCount() } } }
---
id: create-list-from-map
language: java
rule:
  any:
    - pattern: $MAP.values().stream().collect(Collectors.toList())
    - pattern: $MAP.values().stream().collect(toList())
---
id: deprecated-base64
language: java
rule:
  pattern: Base64.encode($BYTES)
  inside: { stopBy: end, kind: program, has: { kind: import_declaration, regex: security\.crypto\.codec } }
---
id: deprecated-injectview
language: java
rule:
  pattern: ButterKnife.inject($$$)
---
id: deprecated-mapping-exception
language: java
rule:
  pattern: $CONTEXT.mappingException($$$)
---
id: deserialize-json-array
language: java
rule:
  pattern: $GSON.fromJson($ELEMENT, $CLASS)
  inside:
    stopBy: end
    any: [kind: enhanced_for_statement, kind: for_statement]
    regex: Json(Element|Array)
    has: { stopBy: end, pattern: $LIST.add($ITEM) }
---
id: exception-invoke
language: java
rule:
  pattern: $METHOD.invoke($$$)
  inside:
    stopBy: end
    kind: try_statement
    has:
      kind: catch_clause
      has:
        {
          kind: catch_formal_parameter,
          regex: \b(InvocationTargetException|ReflectiveOperationException|Exception|Throwable)\b,
        }
      not: { regex: getCause|getTargetException }
---
id: executor-graceful-shutdown
language: java
rule:
  pattern: $POOL.shutdownNow()
  not:
    inside:
      stopBy: end
      kind: method_declaration
      has: { stopBy: end, any: [pattern: $POOL.awaitTermination($$$), pattern: $POOL.invokeAll($$$)] }
---
id: layout-inflater
language: java
rule:
  pattern: new TextView($CONTEXT)
---
id: read-parcelable
language: java
rule:
  pattern: ($TYPE) $PARCEL.readValue($LOADER)
constraints:
  TYPE: { not: { regex: "^(Integer|Long|Short|Byte|Double|Float|Boolean|Character|String|Date|List|Map)\\b" } }
---
id: replace-long-constructor
language: java
rule:
  pattern: new Long($VALUE)
---
id: start-activity
language: java
rule:
  any: [pattern: startActivity($INTENT), pattern: $CONTEXT.startActivity($INTENT)]
  inside:
    stopBy: end
    kind: method_declaration
    regex: ACTION_
    not: { regex: resolveActivity|createChooser|setClass|setComponent }
  not: { inside: { stopBy: end, kind: try_statement, has: { kind: catch_clause } } }
---
id: upgrade-enumerator
language: java
rule:
  kind: object_creation_expression
  has: { field: type, regex: ^Enumerator\b }
  inside: { stopBy: end, kind: program, has: { kind: import_declaration, regex: org\.apache\.catalina\.util } }
---
id: upgrade-http-client
language: java
rule:
  pattern: $CLIENT.executeMethod($$$)
  inside: { stopBy: end, kind: program, has: { kind: import_declaration, regex: commons\.httpclient } }
---
id: use-collectors-joining
language: java
rule:
  any:
    - pattern: String.join($SEPARATOR, $STREAM.collect(Collectors.toList()))
    - pattern: String.join($SEPARATOR, $LIST)
      inside:
        stopBy: end
        follows: { pattern: $TYPE $LIST = $STREAM.collect(Collectors.toList()); }
---
id: use-file-read-utility
language: java
rule:
  pattern: $CONNECTION.getInputStream()
  inside:
    stopBy: end
    kind: method_declaration
    regex: URLConnection
    has: { stopBy: end, pattern: "while (($LINE = $READER.readLine()) != null) { $TEXT.append($LINE); }" }
---
id: use-fs-is-dir
language: java
rule:
  pattern: $FS.isDirectory($PATH)
  inside: { stopBy: end, kind: program, has: { kind: import_declaration, regex: org\.apache\.hadoop\.fs } }
constraints:
  FS: { not: { regex: ^Files$ } }
---
id: use-guava-hashmap
language: java
rule:
  any: [pattern: new HashMap<>($SOURCE.size()), pattern: "new HashMap<$K, $V>($SOURCE.size())"]
  inside:
    stopBy: end
    precedes:
      stopBy: end
      kind: enhanced_for_statement
      has: { stopBy: end, pattern: "$MAP.put($KEY, $VALUE)" }
---
id: use-parcelable
language: java
rule:
  pattern: $INTENT.getSerializableExtra($$$)
---
id: use-remove-if
language: java
rule:
  pattern: $ITERATOR.remove();
  inside:
    stopBy: end
    any:
      - pattern: "while ($ITERATOR.hasNext()) { if ($TEST) { $ITERATOR.remove(); } }"
      - pattern: "while ($ITERATOR.hasNext()) { $TYPE $ITEM = $ITERATOR.next(); if ($TEST) { $ITERATOR.remove(); } }"
      - pattern: "while ($ITERATOR.hasNext()) { $TYPE $ITEM = $ITERATOR.next(); if ($TEST) $ITERATOR.remove(); }"
---
id: view-binding
language: java
rule:
  any: [pattern: findViewById($ID), pattern: $VIEW.findViewById($ID)]
---
id: wrapping-exception
language: java
rule:
  kind: object_creation_expression
  all:
    - has: { field: type, regex: ^(Runtime|IllegalState|IllegalArgument)Exception$ }
    - has: { field: arguments, has: { any: [pattern: $CAUGHT.getCause(), pattern: $CAUGHT.getTargetException()] } }
  inside:
    { stopBy: end, kind: catch_clause, regex: InvocationTargetException, not: { regex: instanceof|throwIfUnchecked } }
