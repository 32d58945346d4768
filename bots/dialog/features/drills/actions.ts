import { z } from 'zod'
import { DRILL_LIMITS } from '../../../../core/quizzes/drills/drill.ts'
import { deckId, drillId, groupId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

/** A bit for each weekday, Monday lowest. */
const days = z.int().min(0).max(0b1111111)
const time = z.int().min(0).max(1439)
const size = z.int().min(1).max(DRILL_LIMITS.cards)

export const groupDrills = action('dr', groupId)
export const take = action('dr.take', drillId)
export const showResults = action('dr.results', groupId, index)
export const sendResults = action('dr.csv', groupId)

export const chooseDeck = action('dr.deck', groupId)
export const chooseDays = action('dr.days', groupId, deckId, days)
export const chooseTime = action('dr.time', groupId, deckId, days)
export const typeTime = formAction('dr.time', groupId, deckId, days)
export const chooseSize = action('dr.size', groupId, deckId, days, time)
export const schedule = action('dr.set', groupId, deckId, days, time, size)
export const typeSchedule = formAction('dr.set', groupId)
export const chooseBreak = action('dr.break', groupId)
export const skipDay = action('dr.skip', groupId, z.iso.date())
export const pause = action('dr.pause', groupId, z.iso.date())
export const typePause = formAction('dr.pause', groupId)
export const resume = action('dr.resume', groupId)
export const unschedule = action('dr.drop', groupId, z.int().positive())
