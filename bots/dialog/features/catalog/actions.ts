import { z } from 'zod'
import { deckRef } from '../../../../core/catalog/entry.ts'
import { LEVELS } from '../../../../core/decks/ready/ready-deck.ts'
import { deckId, groupId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

export const FILTERS = ['frontLanguage', 'level', 'topic', 'size', 'popularity'] as const
export type Filter = (typeof FILTERS)[number]

const language = z.string().regex(/^[a-z]{2,3}(-[a-z0-9]{2,8})*$/i)

/** A page of the learner's last search. */
export const showResults = action('cat', index)
export const typeSearch = formAction('cat.search')
export const showFilters = action('cat.filters')
export const askFilter = action('cat.filter', z.enum(FILTERS))
/** With no value, the filter is taken off. */
export const setFilter = action('cat.set', z.enum(FILTERS), z.string().optional())
export const typeLanguages = formAction('cat.languages')
export const browseLevel = action('cat.level', language, z.enum(LEVELS))

/** The command whose screen it was asked from, to go back to. */
const from = z.enum(['catalog', 'settings', 'assistant'])
export const askTargetLevel = action('cat.target', from)
/** With no level, there is no target. */
export const setTargetLevel = action('cat.target!', from, z.enum(LEVELS).optional())

export const openListing = action('cat.deck', deckRef)
export const readDescription = action('cat.read', deckRef, index)
export const tryCard = action('cat.try', deckRef, index, z.enum(['front', 'back']))
export const follow = action('cat.follow', deckRef)
export const askFork = action('cat.fork', deckRef)
export const fork = action('cat.fork!', deckRef)
export const rate = action('cat.rate', deckId, z.int().min(1).max(5))
/** An author is named by one of their decks. */
export const showAuthor = action('cat.by', deckId, index)
export const followAuthor = action('cat.by!', deckId, z.enum(['on', 'off']))

export const showSharing = action('share', deckId)
export const shareWith = action('share.to', deckId, z.enum(['private', 'link', 'workspace', 'public']).or(groupId))
export const askGroup = action('share.group', deckId)
export const newLink = action('share.link', deckId)
export const askLabels = action('share.labels', deckId)
export const setLevel = action('share.level', deckId, z.enum(LEVELS).optional())
export const setTopic = action('share.topic', deckId, z.string().optional())
export const editNickname = formAction('share.name', deckId)
