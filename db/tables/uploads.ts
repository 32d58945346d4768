import type { Platform } from './learners.ts'

export interface UploadTables {
  uploadedFiles: {
    platform: Platform
    /** A digest of the bytes, and of the bot or workspace that uploaded them. */
    key: string
    /** Opaque outside the platform's adapter. */
    reference: string
    uploadedAt: Date
  }
}
