import { createCanvas } from '@napi-rs/canvas'
import { type AdminCommand, execute } from '../../app/commands/admin-run.ts'
import { befriend, friendCode, ownerOfCode } from '../../core/community/friends.ts'
import { beginPost, editUnsent, sendPost } from '../../core/community/writing.ts'
import { prepareMedia } from '../../core/decks/media-file.ts'
import { setNickname } from '../../core/learners/nickname.ts'
import { inScope } from '../../core/scope.ts'
import type { AccountKey } from '../../db/tables/learners.ts'
import { granted } from '../groups/scene.ts'
import type { Learner, World } from '../world.ts'

let photosTaken = 0

/** No two are alike, and each carries a note of where it was taken. */
export function photo() {
  const jpeg = createCanvas(16 + photosTaken++, 16).toBuffer('image/jpeg')
  const exif = 'Exif\0\0MM\0*\0\0\0\x08\0\0\0\0\0\0Elm Street'
  const segment = Buffer.from(`\xff\xe1\0${String.fromCharCode(exif.length + 2)}${exif}`, 'latin1')
  return {
    name: 'photo.jpg',
    mimeType: 'image/jpeg',
    bytes: Buffer.concat([jpeg.subarray(0, 2), segment, jpeg.subarray(2)]),
  }
}

/** As if `OPERATORS` had named them: their id is not known until the platform has made it. */
export async function operator(world: World, name = 'Olga') {
  const person = world.person(name)
  const operators = world.service().core.installation.operators as AccountKey[]
  operators.push(person.user.account)
  await person.says('/start')
  return person
}

/** A post made through core. With no audience it stays unsent. */
export async function posts(author: Learner, text: string, to?: Parameters<typeof sendPost>[2], topic?: string) {
  const file = await prepareMedia(photo().bytes)
  if (!file) throw new Error('The photo could not be read')
  const id = await author.acts(async (actor) => {
    const begun = await beginPost(actor, file, text)
    await granted(editUnsent(actor, begun, { topic: topic ?? null }))
    if (to === 'everyone') await granted(setNickname(actor, `Captain ${actor.learner.id}`))
    if (to) await granted(sendPost(actor, begun, to))
    return begun
  })
  return { id, hash: file.hash }
}

export async function asks(asker: Learner, other: Learner) {
  const code = await other.acts(friendCode)
  await asker.acts(async (actor) => granted(befriend(actor, await granted(ownerOfCode(actor, code)))))
}

export async function befriends(one: Learner, other: Learner) {
  await asks(one, other)
  await asks(other, one)
}

/** What `deckhand admin` prints, on the world's clock. */
export async function atConsole(world: World, order: AdminCommand) {
  const outcome = await inScope(world.service().core, (scope) => execute(scope, order))
  await world.untilIdle()
  return 'problem' in outcome ? outcome.problem : outcome.lines.join('\n')
}

export async function erases(person: Learner) {
  await person.says('/privacy')
  await person.taps('Delete my account')
  await person.taps('Delete for good')
}
