import { expect, test } from 'vitest'
import * as actions from '../../bots/dialog/features/groups/actions.ts'
import { listGroup } from '../../core/community/group-directory.ts'
import { loadPost } from '../../core/community/post.ts'
import { describeGroup } from '../../core/groups/lifecycle.ts'
import { appoint } from '../../core/groups/roles.ts'
import { addTerm } from '../../core/learners/blocked-terms.ts'
import { cliOperatorScope } from '../../core/moderation/operator-scope.ts'
import { performAct } from '../../core/moderation/perform-act.ts'
import { pageOfCases } from '../../core/moderation/queue.ts'
import { report } from '../../core/moderation/reporting.ts'
import { NOT_FOUND } from '../../core/refusal.ts'
import { json } from '../../db/json.ts'
import { type Learner, startWorld } from '../world.ts'
import { granted, privateGroup } from './scene.ts'

async function goes(person: Learner, command: string, ...labels: string[]) {
  await person.says(command)
  for (const label of labels) await person.taps(label)
}

test('a listed group is found in its own directory alone, and operators moderate the public one', async () => {
  const world = await startWorld({ on: ['telegram', 'slack'], env: { OPERATORS: 'telegram:1' } })
  const [ana, ben, cy] = [world.person('Ana'), world.person('Ben'), world.person('Cy')]
  const [sam, sue] = [world.person('Sam', { on: 'slack' }), world.person('Sue', { on: 'slack' })]
  const eve = world.person('Eve', { on: 'slack', workspace: 'T0OTHER' })
  const { group } = await privateGroup(ana, { name: 'Tandem' })
  await privateGroup(cy, { name: 'Unlisted German' })
  const { group: payroll } = await privateGroup(sam, { name: 'Payroll', rules: { joining: 'approval' } })
  await granted(sam.acts((actor) => describeGroup(actor, payroll.id, 'German tax terms')))
  await granted(sam.acts((actor) => listGroup(actor, payroll.id)))

  await goes(ana, '/group', 'Tandem', 'Manage', 'Description and directory', 'List it')
  expect(ana.lastToast()).toContain('description first')
  await ana.taps('Description')
  await ana.says('Anfänger: German,\n100% in the evening')
  await ana.taps('List it')

  await goes(ben, '/group', 'Find a group', 'Search')
  await ben.says('GERMAN anfanger: 100%')
  expect(ben.sees()).toMatch(/Tandem · 1 member\nAnfänger: German, 100% in the evening$/)
  await ben.forges(actions.joinListed(payroll.id, payroll.terms))
  expect(ben.lastToast()).toContain('isn’t yours')
  for (const label of ['Tandem', 'Join']) await ben.taps(label)
  expect(ben.sees()).toContain('Welcome to Tandem!')
  expect(ben.canTap('Show answer')).toBe(true)

  await goes(eve, '/group', 'Find a group')
  expect(eve.sees()).toContain('No group is listed yet')
  await goes(sue, '/group', 'Find a group')
  expect(sue.sees()).not.toContain('Tandem')
  for (const label of ['Payroll', 'Ask to join']) await sue.taps(label)
  expect(sue.sees()).toContain('asked the moderators of Payroll')

  await goes(cy, '/group', 'Find a group', 'Tandem', 'Report', 'Spam')
  const queue = await cy.acts((actor) => pageOfCases(cliOperatorScope(actor), 'reported', 0, 5))
  expect(queue.items).toMatchObject([{ content: 'group', authorName: 'Ana' }])
  const judges = (kind: 'hide' | 'restore') =>
    granted(cy.acts((actor) => performAct(cliOperatorScope(actor), { kind, content: 'group', id: group.id })))
  await judges('hide')
  await goes(cy, '/group', 'Find a group')
  expect(cy.sees()).not.toContain('Tandem')
  await ana.forges(actions.setListed(group.id, 1))
  expect(ana.lastToast()).toContain('A moderator has taken this group out')
  await judges('restore')
  await cy.forges(actions.showListed(group.id))
  expect(cy.canTap('Join')).toBe(true)
  await cy.acts((actor) => addTerm(actor, 'evening'))
  await cy.taps('Join')
  expect(cy.lastToast()).toContain('isn’t yours')
})

test('members see each other’s names and lines, except across a block, and leaders handle their reports', async () => {
  const world = await startWorld()
  const [ana, mo, ben, cy] = [world.person('Ana'), world.person('Mo'), world.person('Ben'), world.person('Cy')]
  const { group } = await privateGroup(ana, { members: [mo, ben, cy] })
  const [moId, benId, cyId] = [await mo.id(), await ben.id(), await cy.id()]
  await granted(ana.acts((actor) => appoint(actor, group.id, moId, 'moderator')))

  await mo.says('/start')
  cy.user.rename('Cyrus')
  await goes(ben, '/group', 'My name', 'Change name')
  await ben.fills({ 'The name that others see': 'Benno\u202e', 'A line about you': 'B1 in <b>May</b>' })
  ben.user.rename('Benjamin')
  await ben.says('/group')
  await goes(cy, '/group', 'Study club', 'Members')
  expect(cy.sees()).toMatch(/3\. Benno\n4\. Cyrus$/)
  await cy.taps('Benno')
  expect(cy.sees()).toContain('Benno\nB1 in <b>May</b>')

  for (const label of ['Report', 'Abuse']) await cy.taps(label)
  await cy.says('Rude in the quiz')
  for (const label of ['Back', 'Block', 'Yes, block']) await cy.taps(label)
  await goes(ben, '/group', 'Study club', 'Members')
  expect(ben.sees()).not.toContain('Cyrus')
  for (const payload of [actions.showPerson(group.id, cyId), actions.showReports(group.id, 0)])
    await ben.forges(payload)
  expect(ben.user.toasts().slice(-2)).toEqual([
    expect.stringContaining('isn’t yours'),
    expect.stringContaining('moderators'),
  ])

  const post = (authorId: typeof benId, caption: string) =>
    world.db
      .insertInto('posts')
      .values({
        authorId,
        caption,
        photoHash: 'none',
        words: json([]),
        audience: 'group',
        groupId: group.id,
        writtenAt: world.clock.now(),
      })
      .returning('id')
      .executeTakeFirstOrThrow()
  const [byCy, byMo] = [await post(cyId, 'Buy my course'), await post(moId, 'Mine too')]
  await granted(mo.acts((actor) => report(actor, { content: 'post', id: byCy.id }, 'spam')))
  await granted(ben.acts((actor) => report(actor, { content: 'post', id: byMo.id }, 'spam')))

  expect(mo.sees()).toContain('A member of Study club has made a report')
  await mo.taps('Open')
  expect(mo.buttons()).toEqual(['About Benno', 'A post by Cyrus', '‹ Back'])
  await mo.forges(actions.settleCase(group.id, 'post', byMo.id, 'close'))
  expect(mo.lastToast()).toContain('isn’t yours')
  for (const label of ['A post by Cyrus', 'Hide', 'About Benno']) await mo.taps(label)
  expect(mo.sees()).toBe('About Benno\nAbuse or harassment\n│ Rude in the quiz')
  await mo.taps('Close the report')
  expect(await ana.acts((actor) => loadPost(actor, byCy.id))).toEqual(NOT_FOUND)
  await cy.says('/group')
  expect(cy.sees()).toMatch(/hidden your post “Buy my course”.*have dealt with your report/s)
  await goes(ana, '/group', 'Study club', 'Manage', 'Reports · 1')
  expect(ana.sees()).toContain('A post by Mo')
})
