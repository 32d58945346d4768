import type { AdapterDeps } from '../dialog/contract/adapter.ts'
import type { UploadCache } from '../dialog/contract/upload-cache.ts'
import type { Sleep } from './api.ts'
import type { Installations } from './installations.ts'
import type { People } from './people.ts'

/** What the parts of one adapter share. */
export interface SlackDeps extends Pick<AdapterDeps, 'dialog' | 'log' | 'localeOf'> {
  readonly uploads: UploadCache
  readonly installations: Installations
  readonly people: People
  readonly sleep: Sleep
}
