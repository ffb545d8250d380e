/** Source that cannot be analysed. The message gives the reason and the remedy; the caller adds the file's name. */
export class UnreadableSource extends Error {
  override readonly name = "UnreadableSource";
}
