import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto'
import type { DbDeps } from '../../db/transact.ts'
import { SettingError } from '../../lib/errors.ts'
import { type Workspace, webApi } from './api.ts'
import { isDeadToken } from './errors.ts'
import type { SlackSettings } from './settings.ts'

export interface Installations {
  /** Undefined where the app is not installed. */
  find(teamId: string): Promise<Workspace | undefined>
  /** Deletes the team's token. False if it still works: an uninstall event can arrive after a reinstall. */
  forget(teamId: string): Promise<boolean>
}

const BYTES = { key: 32, nonce: 12, tag: 16 }

/** Without OAuth there is one token, and the database is never asked. */
export function installations({ apiRoot, botToken, oauth }: SlackSettings, store: DbDeps): Installations {
  let ownTeamId: string | undefined

  async function storedToken(teamId: string): Promise<string | undefined> {
    if (!oauth) return undefined
    const row = await store.db
      .selectFrom('slackInstallations')
      .select('sealedToken')
      .where('teamId', '=', teamId)
      .executeTakeFirst()
    return row && unseal(row.sealedToken, teamId, oauth.tokenKey)
  }

  async function configuredToken(teamId: string): Promise<string | undefined> {
    if (!oauth || !botToken) return botToken
    ownTeamId ??= (await webApi(apiRoot, botToken).auth.test()).team_id
    return teamId === ownTeamId ? botToken : undefined
  }

  return {
    async find(id) {
      const token = (await storedToken(id)) ?? (await configuredToken(id))
      return token ? { id, token, api: webApi(apiRoot, token) } : undefined
    },
    async forget(teamId) {
      const token = await storedToken(teamId)
      if (!token) return true
      try {
        await webApi(apiRoot, token).auth.test()
        return false
      } catch (error) {
        if (!isDeadToken(error)) throw error
      }
      await store.db.deleteFrom('slackInstallations').where('teamId', '=', teamId).execute()
      return true
    },
  }
}

export async function saveInstallation(store: DbDeps, teamId: string, token: string, tokenKey: string): Promise<void> {
  const row = { sealedToken: seal(token, teamId, tokenKey), installedAt: store.clock.now() }
  await store.db
    .insertInto('slackInstallations')
    .values({ teamId, ...row })
    .onConflict((conflict) => conflict.column('teamId').doUpdateSet(row))
    .execute()
}

export async function installedTeams({ db }: DbDeps): Promise<string[]> {
  const rows = await db.selectFrom('slackInstallations').select('teamId').orderBy('installedAt', 'desc').execute()
  return rows.map((row) => row.teamId)
}

/** Each team has its own derived key, so a token copied into another team's row cannot be decrypted. */
function teamKey(teamId: string, tokenKey: string): Buffer {
  return Buffer.from(hkdfSync('sha256', tokenKey, teamId, 'slack bot token', BYTES.key))
}

function seal(token: string, teamId: string, tokenKey: string): Buffer {
  const nonce = randomBytes(BYTES.nonce)
  const cipher = createCipheriv('aes-256-gcm', teamKey(teamId, tokenKey), nonce)
  const ciphertext = Buffer.concat([cipher.update(token), cipher.final()])
  return Buffer.concat([nonce, cipher.getAuthTag(), ciphertext])
}

function unseal(sealed: Buffer, teamId: string, tokenKey: string): string {
  const textStart = BYTES.nonce + BYTES.tag
  try {
    const decipher = createDecipheriv('aes-256-gcm', teamKey(teamId, tokenKey), sealed.subarray(0, BYTES.nonce))
    decipher.setAuthTag(sealed.subarray(BYTES.nonce, textStart))
    return Buffer.concat([decipher.update(sealed.subarray(textStart)), decipher.final()]).toString()
  } catch {
    throw new SettingError('SLACK_TOKEN_KEY', `does not open the token of ${teamId}; restore the key or install again`)
  }
}
