export interface SpeechTables {
  speech: {
    key: string
    /** The best voice that has been tried without a fault. It is made again when a better one can be. */
    voice: string
    /** None where no voice could read the text. */
    mp3: Uint8Array | null
    ipa: string | null
    madeAt: Date
  }
  /** Has one row. */
  fitCursor: { logId: number }
}
