export interface SlackTables {
  slackInstallations: {
    teamId: string
    /** The workspace's bot token under AES-256-GCM: nonce, tag, ciphertext. */
    sealedToken: Buffer
    installedAt: Date
  }
}
