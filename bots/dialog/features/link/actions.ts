import { z } from 'zod'
import { accountId } from '../../../../db/ids.ts'
import { action, formAction } from '../../engine/payload.ts'

export const showAccounts = action('link.list')
export const enterCode = formAction('link.code')
export const confirm = action('link.yes', z.int())
export const decline = action('link.no', z.int())
export const showAccount = action('link.account', accountId)
export const remindThere = action('link.remind', accountId)
export const askUnlink = action('link.unlink', accountId)
export const unlink = action('link.unlink!', accountId)
