/** Past a limit comes a quick refusal that names it. Operators can change each. */
export const DEFAULT_LIMITS = {
  uploadMb: 20,
  cliUploadMb: 500,
  /** An archive may unpack to this many times the upload limit. */
  unpackFactor: 10,
  /** Elements within elements, in HTML and XML, and groups within groups in RTF. */
  nestingDepth: 256,
  pdfPages: 500,
  ocrPages: 30,
  readSeconds: 60,
  ocrSeconds: 300,
  readMemoryMb: 1024,
  notesPerDeck: 50_000,
  notesPerLearner: 200_000,
  fieldCharacters: 4000,
  actionBurst: 20,
  actionsPerSecond: 5,
  importsPerDay: 30,
  aiRequestsPerDay: 100,
  aiSpokenWordsPerDay: 300,
  /** For the whole installation, in any 24 hours. */
  aiTokensPerDay: 2_000_000,
  /** One learner's share of those tokens. */
  aiLearnerPercent: 20,
  aiSeconds: 120,
  aiHintSeconds: 5,
  aiPartsPerFile: 10,
}

export type Limits = typeof DEFAULT_LIMITS

export const BYTES_PER_MB = 1024 * 1024
