import type { Surroundings } from '../dialog/adapter.ts'
import type { Sleep } from './api.ts'
import type { Installations } from './installations.ts'
import type { People } from './people.ts'

/** What the parts of one adapter share. */
export interface Context extends Pick<Surroundings, 'dialog' | 'log'> {
  readonly installations: Installations
  readonly people: People
  readonly sleep: Sleep
}
