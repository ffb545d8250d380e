/** A Java type as it is used. A wildcard is represented by its bound. */
export interface TypeRef {
  /**
   * A qualified name (`java.util.Map.Entry`), a primitive, `void`, a type variable (`K`),
   * `?` when unknown, or `[]` for an array, whose one argument is its element type.
   */
  name: string;
  args: readonly TypeRef[];
}
