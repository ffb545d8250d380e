id: bytebuffer-backing-array
tier: advice
category: correctness
message: >-
  `array()` gives the whole array behind the buffer, which may hold more than the buffer's content, and it throws for
  a direct or read-only buffer. Copy the `remaining()` bytes from a `duplicate()` instead.
links:
  - https://docs.oracle.com/en/java/javase/21/docs/api/java.base/java/nio/ByteBuffer.html#array()
suppressed-by:
  - ByteBufferBackingArray
meaning: >-
  Fires on `array()` of a `ByteBuffer` that the method got by a cast. It stays quiet when the method reads
  `arrayOffset()` of that buffer.
when-to-disable: >-
  Leave it off if every such buffer wraps a whole array of your own.
