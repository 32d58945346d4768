export const BYTES_PER_MB = 1024 * 1024

export const WEB_LIMITS = {
  people: 8,
  nameLength: 40,
  messagesPerChat: 300,
  /** One typed or pasted message, or one form. */
  actBytes: BYTES_PER_MB,
  /** What the server will hold at all. The dialog applies the installation's own upload limit below this. */
  uploadBytes: 100 * BYTES_PER_MB,
  storedFileBytes: 300 * BYTES_PER_MB,
}
