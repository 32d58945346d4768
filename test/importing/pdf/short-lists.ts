export type Pair = [front: string, back: string]

export function pairs(text: string): Pair[] {
  return text.split(/\s*[|\n]\s*/).map((pair) => pair.split(' = ') as Pair)
}

export const GERMAN = pairs(`Fenster = window | Löffel = spoon | Wolke = cloud | Brücke = bridge | Schlüssel = key
  Zwiebel = onion | Kerze = candle | Spiegel = mirror | Handtuch = towel | Dorf = village | Pferd = horse | Gabel = fork`)

export const RUSSIAN = pairs(`окно = window | ложка = spoon | облако = cloud | мост = bridge | ключ = key | лук = onion
  свеча = candle | зеркало = mirror | полотенце = towel | деревня = village | лошадь = horse | вилка = fork`)

export const TERMS = pairs(`glacier = a slow river of packed ice | delta = flat land where a river meets the sea
  oasis = a green place in a desert | crater = the hollow at the top of a volcano
  lagoon = shallow water behind a reef | plateau = high and level ground
  canyon = a deep valley with steep walls | tundra = a cold plain without trees`)

/** One for each of the `TERMS`. */
export const SENTENCES = [
  'We crossed the glacier before noon.',
  'Rice grows well in the delta.',
  'The camels rested at an oasis.',
  'Smoke rose from the crater all day.',
  'They swam in the lagoon.',
  'Sheep graze on the plateau.',
  'Our voices rang through the canyon.',
  'Few plants survive on the tundra.',
]

export const PROSE = [
  'The ferry left the harbour a little after six, when the fishing boats were already coming',
  'back and the market had begun to fill with people from the hills. Nobody on board had slept',
  'much, and the talk was mostly of the weather, which had been poor for a week. An old man',
  'who sold tea from a can went round twice and then sat down beside the engine to keep warm.',
  'By the time the island came into view the rain had stopped, and several of the passengers',
  'went up on deck to look at the cliffs. They had been told that the path to the top was easy,',
  'but from the water it seemed to go straight up, and some of them began to think of lunch',
  'instead. The captain said that he would wait until four and not a minute longer than that.',
]
