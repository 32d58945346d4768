import { expect, test } from 'vitest'
import { updatePerson } from '../../core/groups/members.ts'
import { joinOpenLeague } from '../../core/leagues/players.ts'
import { setNickname } from '../../core/learners/nickname.ts'
import { type Learner, startWorld, type World } from '../world.ts'
import { bindRoom, earns, privateGroup } from './scene.ts'

const PLATFORMS = ['telegram', 'discord', 'slack'] as const
const MONDAYS = ['2026-03-02', '2026-03-09', '2026-03-16']
/** With their hours ahead of UTC all through those weeks. */
const ZONES = [
  ['Europe/London', 0],
  ['Europe/Berlin', 1],
  ['Europe/Athens', 2],
  ['Europe/Berlin', 1],
  ['Asia/Tokyo', 9],
] as const
const TIER_NAMES = ['Raft', 'Dinghy', 'Sloop', 'Schooner']
/** How many go up and down, by the size of the division. */
const UP = [0, 0, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5]
const DOWN = [0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 5]

interface Player {
  n: number
  name: string
  hours: number
  learner: Learner
}

interface Earning {
  player: Player
  xp: number
  onDeck: boolean
}

/** The league as its manual tells it, on paper. It shares nothing with the product. */
function paperLeague(players: Player[], counts: (earning: Earning) => boolean) {
  const tiers = new Map<Player, number>()
  const tierOf = (player: Player) => tiers.get(player) ?? 0

  function divide(earnings: Earning[]) {
    const divisions: Player[][] = []
    for (const player of new Set(earnings.map((earning) => earning.player))) {
      const isCrowded = players.filter((other) => tierOf(other) === tierOf(player)).length > 20
      const suits = ([first]: Player[]) =>
        first && tierOf(first) === tierOf(player) && (!isCrowded || Math.abs(first.hours - player.hours) <= 3)
      const division = divisions.find((each) => each.length < 20 && suits(each))
      if (division) division.push(player)
      else divisions.push([player])
    }
    return divisions
  }

  return function playWeek(all: Earning[]) {
    const earnings = all.filter((earning) => players.includes(earning.player) && counts(earning))
    const xpOf = (player: Player) => earnings.reduce((sum, each) => sum + (each.player === player ? each.xp : 0), 0)
    const gotThere = (player: Player) => earnings.findLastIndex((each) => each.player === player)
    const byRank = (a: Player, b: Player) => xpOf(b) - xpOf(a) || gotThere(a) - gotThere(b)
    const results = divide(earnings).flatMap((division, at) =>
      division.map((player) => {
        const [of, tier] = [division.length, tierOf(player)]
        const above = division.filter((other) => xpOf(other) > xpOf(player)).length
        const equals = division.filter((other) => xpOf(other) === xpOf(player))
        const move = above < Number(UP[of]) ? 1 : of - above <= Number(DOWN[of]) && tier > 0 ? -1 : 0
        const pool = equals.reduce(
          (sum, _, next) => sum + (above + next < of - 1 ? Math.max(0, 3 - above - next) : 0),
          0,
        )
        const gems = Math.ceil(pool / equals.length)
        const coins = of === 1 ? 0 : 5 + (move === 1 ? 15 : 0) + Math.ceil((pool * 10) / equals.length)
        return { player, division: at + 1, tier, xp: xpOf(player), place: above + 1, of, move, coins, gems }
      }),
    )
    for (const { player, tier, move } of results) tiers.set(player, tier + move)
    return results.sort((a, b) => byRank(a.player, b.player))
  }
}

type Results = ReturnType<ReturnType<typeof paperLeague>>

/** Two rounds in a shuffled order, with few amounts so that ties are common. Every week some stay away. */
function earningsOf(players: Player[], week: number): Earning[] {
  return [0, 1].flatMap((round) =>
    players
      .filter(({ n }) => (n + week) % 13 !== 7)
      .toSorted((a, b) => ((a.n * (17 + 2 * round + week)) % 47) - ((b.n * (17 + 2 * round + week)) % 47))
      .map((player) => ({
        player,
        xp: 10 * (1 + ((player.n * player.n + 3 * week * player.n + round) % 7)),
        onDeck: (player.n + round) % 6 !== 0,
      })),
  )
}

async function expectStored(world: World, league: number | 'open', monday: string, results: Results) {
  const seats = await world.db
    .selectFrom('leagueSeats')
    .innerJoin('leagueWeeks', 'leagueWeeks.id', 'leagueSeats.weekId')
    .innerJoin('divisions', 'divisions.id', 'leagueSeats.divisionId')
    .innerJoin('learners', 'learners.id', 'leagueSeats.learnerId')
    .select(['name', 'number', 'leagueSeats.tier', 'result', 'groupId'])
    .where('monday', '=', monday)
    .execute()
  const stored = seats
    .filter(({ groupId }) => (groupId ?? 'open') === league)
    .map(({ name, number, tier, result }) => [name, { division: number, tier, ...result }])
  const expected = results.map(({ player, ...rest }) => [player.name, { ...rest, reachedAt: expect.any(String) }])
  expect(Object.fromEntries(stored)).toEqual(Object.fromEntries(expected))
}

test('45 learners on three platforms play three weeks, in their group’s league and the open one', async () => {
  const world = await startWorld({ on: [...PLATFORMS] })
  const players = Array.from({ length: 45 }, (_, n): Player => {
    const [name, [timeZone, hours]] = [`Sailor ${n + 10}`, ZONES[n % 5] ?? ZONES[0]]
    return { n, name, hours, learner: world.person(name, { on: PLATFORMS[n % 3], timeZone }) }
  })
  const [owner, ...members] = players.map(({ learner }) => learner) as [Learner, ...Learner[]]
  const { group, deckId } = await privateGroup(owner, { members, rules: { onlyAssignedDecks: true } })
  const watchers = players.slice(0, 3)
  const rooms = []
  for (const { learner } of watchers) {
    await learner.says('/league')
    await learner.acts((actor) =>
      updatePerson(actor, { groupId: group.id, learnerId: actor.learner.id }, { takesMessages: true }),
    )
    rooms.push(learner.in(await bindRoom(world, group, owner, { on: learner.user.account.platform })))
  }
  const optedIn = players.slice(12)
  for (const { n, learner } of optedIn)
    await learner.acts(async (actor) => (await setNickname(actor, `Gull ${n}`)) ?? joinOpenLeague(actor))

  const playGroup = paperLeague(players, ({ onDeck }) => onDeck)
  const playOpen = paperLeague(optedIn, () => true)
  const season: Results = []
  for (const [week, monday] of MONDAYS.entries()) {
    const earnings = earningsOf(players, week)
    for (const [at, { player, xp, onDeck }] of earnings.entries()) {
      world.clock.advance({ minutes: 61 })
      await earns(player.learner, xp, onDeck ? deckId : undefined)
      if (at === 25) await world.untilIdle()
    }
    const [inGroup, inOpen] = [playGroup(earnings), playOpen(earnings)]
    season.push(...inGroup, ...inOpen)

    for (const own of inGroup.filter(({ player }) => watchers.includes(player))) {
      await own.player.learner.says('/league')
      const rows = inGroup
        .filter(({ division }) => division === own.division)
        .map(({ place, player, xp, move }) => `${place}. ${player.name} · ${xp} XP${[' 🔻', '', ' 🔼'][move + 1]}`)
      expect(own.player.learner.sees().replace('👉 ', '')).toContain(`\n${rows.join('\n')}\n`)
    }

    const nextMonday = new Date(Date.parse(monday) + 7 * 86_400_000).toISOString().slice(0, 10)
    for (const time of ['04:01', '09:00', '09:01']) await world.passes(`${nextMonday}T${time}`)
    await expectStored(world, group.id, monday, inGroup)
    await expectStored(world, 'open', monday, inOpen)

    const podium = inGroup
      .slice(0, 3)
      .map(
        ({ player, xp }) =>
          `${['🥇', '🥈', '🥉'][inGroup.findIndex((first) => first.xp === xp)]} ${player.name} · ${xp} XP`,
      )
    for (const room of rooms) {
      expect(room.messages().filter(({ text }) => text.includes('League results'))).toHaveLength(week + 1)
      expect(room.messages().findLast(({ text }) => text.includes('League results'))?.text).toContain(podium.join('\n'))
      expect(room.messages().flatMap(({ attachments }) => attachments)).toHaveLength(week + 1)
    }
    for (const { player, place, of, xp, tier, move, coins } of inGroup.filter(({ player }) => player.n < 6)) {
      if (!watchers.includes(player)) await player.learner.says('/help')
      const told = player.learner.messages().findLast(({ text }) => text.includes('you finished the week'))?.text
      expect(told).toContain(`place ${place} of ${of}, with ${xp} XP`)
      expect(told).toContain(`${['move down to', 'stay in', 'move up to'][move + 1]} ${TIER_NAMES[tier + move]}`)
      if (coins > 0) expect(told).toContain(`Your reward: ${coins} coins`)
    }
  }

  const ledger = await world.db
    .selectFrom('rewards')
    .innerJoin('learners', 'learners.id', 'rewards.learnerId')
    .innerJoin('habits', 'habits.learnerId', 'learners.id')
    .select(['name', 'cause', 'rewards.coins', 'rewards.gems', 'habits.coins as purse', 'habits.gems as jewels'])
    .execute()
  const total = (rows: { coins: number; gems: number }[]) =>
    rows.reduce((sum, { coins, gems }) => ({ coins: sum.coins + coins, gems: sum.gems + gems }), { coins: 0, gems: 0 })
  for (const player of players) {
    const own = ledger.filter(({ name }) => name === player.name)
    const won = total(season.filter((result) => result.player === player))
    expect(total(own.filter(({ cause }) => cause.startsWith('league:'))), player.name).toEqual(won)
    expect({ coins: own[0]?.purse, gems: own[0]?.jewels }).toEqual(total(own))
  }

  // The season has to have been worth checking.
  expect(new Set(season.map(({ tier, move }) => tier + move))).toEqual(new Set([0, 1, 2, 3]))
  expect(new Set(season.map(({ move }) => move))).toEqual(new Set([-1, 0, 1]))
  expect(Math.max(...season.map(({ of }) => of))).toBe(20)
  expect(season.some((a, at) => a.xp === season[at + 1]?.xp && a.division === season[at + 1]?.division)).toBe(true)
}, 180_000)
