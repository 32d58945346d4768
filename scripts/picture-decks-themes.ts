/**
 * The emoji that name an everyday thing, by their English labels, the commonest first. Signs, faces, flags and second
 * drawings of one thing are left out. `title` is the emojibase group or subgroup whose name the theme takes.
 */
export const THEMES = [
  {
    key: 'food',
    picture: '🍎',
    title: 'food-drink',
    labels: `bread, egg, banana, tomato, potato, carrot, onion, lemon, salt, butter, spoon, strawberry, grapes, pear,
      peach, cherries, watermelon, melon, tangerine, pineapple, mango, blueberries, kiwi fruit, olive, coconut, avocado,
      eggplant, cucumber, bell pepper, hot pepper, broccoli, garlic, peanuts, chestnut, ear of corn, red apple,
      cheese wedge, bacon, croissant, pretzel, pancakes, waffle, hamburger, french fries, pizza, sandwich, green salad,
      popcorn, canned food, cooked rice, spaghetti, dumpling, ice cream, doughnut, cookie, birthday cake, pie,
      chocolate bar, candy, lollipop, honey pot, glass of milk, teapot, wine glass, beer mug, baby bottle, ice,
      chopsticks, fork and knife, kitchen knife`,
  },
  {
    key: 'animals',
    picture: '🐾',
    title: 'animals-nature',
    labels: `dog, cat, horse, cow, pig, bird, fish, mouse, rabbit, chicken, duck, goat, ewe, monkey, elephant, tiger,
      lion, bear, wolf, fox, deer, boar, rat, hamster, hedgehog, bat, beaver, otter, badger, raccoon, sloth, gorilla,
      leopard, zebra, giraffe, rhinoceros, hippopotamus, kangaroo, polar bear, llama, rooster, turkey, penguin, dove,
      eagle, swan, owl, peacock, parrot, feather, frog, crocodile, turtle, lizard, snake, dragon, whale, dolphin, seal,
      shark, octopus, crab, lobster, shrimp, squid, oyster, snail, butterfly, ant, honeybee, beetle, lady beetle,
      cockroach, spider, spider web, scorpion, mosquito, fly, worm, rose, tulip, sunflower, bouquet, palm tree, cactus,
      mushroom, potted plant, maple leaf`,
  },
  {
    key: 'places',
    picture: '🚆',
    title: 'travel-places',
    labels: `house, school, hospital, hotel, bank, station, train, bus, automobile, taxi, bicycle, airplane, ship,
      metro, tram, bus stop, ticket, luggage, seat, post office, church, mosque, synagogue, castle, factory, stadium,
      office building, department store, hut, fountain, tent, ferris wheel, roller coaster, ambulance, fire engine,
      police car, delivery truck, tractor, motorcycle, motor scooter, kick scooter, locomotive, motorway, fuel pump,
      stop sign, anchor, sailboat, canoe, ferry, motor boat, helicopter, parachute, rocket, satellite, compass,
      world map, mountain, volcano, desert, national park, sun, star, cloud, fog, rainbow, snowflake, tornado,
      fire, droplet, water wave, sunrise, sunset, full moon, comet, milky way, rock, wood`,
  },
  {
    key: 'home',
    picture: '🏠',
    title: 'household',
    labels: `door, window, bed, chair, key, mirror, toilet, shower, bathtub, soap, toothbrush, television, telephone,
      light bulb, candle, alarm clock, umbrella, sponge, razor, broom, bucket, basket, wastebasket, elevator, ladder,
      radio, battery, electric plug, flashlight, thermometer, pill, adhesive bandage, safety pin, thread,
      sewing needle, scissors, shopping cart, fire extinguisher, mouse trap, bell, hammer, axe, screwdriver, wrench,
      carpentry saw, toolbox, hook, chains, magnet, brick`,
  },
  {
    key: 'people',
    picture: '🧑',
    title: 'people-body',
    labels: `man, woman, child, boy, girl, baby, old man, old woman, eye, ear, nose, mouth, tongue, tooth, leg,
      foot, bone, brain, lungs, footprints, teacher, student, cook, farmer, mechanic, scientist, singer, artist, judge,
      pilot, astronaut, firefighter, police officer, construction worker, prince, princess, handshake`,
  },
  {
    key: 'clothes',
    picture: '👕',
    title: 'clothing',
    labels: `dress, coat, jeans, t-shirt, socks, scarf, gloves, shorts, necktie, glasses, sunglasses, handbag, backpack,
      purse, ring, watch, running shoe, hiking boot, high-heeled shoe, ballet shoes, thong sandal,
      bikini, billed cap, top hat, crown, lab coat, safety vest, goggles, lipstick, gem stone, yarn`,
  },
  {
    key: 'things',
    picture: '💼',
    title: 'objects',
    labels: `books, pen, pencil, notebook, newspaper, envelope, package, calendar, mobile phone, laptop, keyboard,
      computer mouse, printer, camera, headphone, microphone, coin, credit card, receipt, briefcase, file folder,
      clipboard, paperclip, pushpin, straight ruler, fountain pen, crayon, bookmark, label, postbox, e-mail, bar chart,
      file cabinet, video camera, megaphone, stopwatch, abacus, microscope, telescope, test tube, syringe, stethoscope,
      gear, balance scale, shield, cigarette`,
  },
  {
    key: 'leisure',
    picture: '⚽',
    title: 'activities',
    labels: `soccer ball, basketball, volleyball, tennis, ping pong, badminton, ice hockey, baseball, bowling, skis,
      sled, ice skate, roller skate, skateboard, boxing glove, diving mask, trophy, sports medal, camping,
      kite, game die, puzzle piece, teddy bear, video game, magic wand, balloon, wrapped gift, fireworks,
      Christmas tree, guitar, violin, drum, trumpet, saxophone, accordion, musical note, paintbrush,
      artist palette, knot`,
  },
]

/** Model-written, where a label describes the drawing or a title is mistranslated. An empty one leaves the word out. */
export const CORRECTIONS: Record<string, Record<string, string>> = {
  de: pairs(`star: Stern; sunrise: Sonnenaufgang; sunset: Sonnenuntergang; cooked rice: Reis; cheese wedge: Käse;
    red apple: Apfel; mushroom: Pilz; necktie: Krawatte; backpack: Rucksack; books: Bücher; pill: Tablette;
    tennis: Tennis; video game: Videospiel; artist palette: Palette; camera: Kamera; post office: Post;
    rabbit: Kaninchen; peanuts: Erdnüsse; ear of corn: Mais; chocolate bar: Schokolade; honey pot: Honig`),
  en: pairs(`red apple: apple; cheese wedge: cheese; cooked rice: rice; ear of corn: corn; ewe: sheep; honeybee: bee;
    automobile: car; water wave: wave; wrapped gift: gift; game die: dice; straight ruler: ruler; carpentry saw: saw;
    lady beetle: ladybug; billed cap: cap; thong sandal: flip-flop; headphone: headphones; ice: ice cube;
    chocolate bar: chocolate; honey pot: honey; balance scale: scales; milky way: Milky Way; t-shirt: T-shirt`),
  es: pairs(`red apple: manzana; cheese wedge: queso; bread: pan; child: ; seat: asiento; castle: castillo;
    comet: cometa; judge: juez; water wave: ola; video game: videojuego; farmer: agricultor; mechanic: mecánico;
    scientist: científico; construction worker: obrero; post office: oficina de correos; backpack: mochila`),
  fr: pairs(`red apple: pomme; cheese wedge: fromage; lion: lion; umbrella: parapluie; drum: tambour; game die: dé;
    backpack: sac à dos; penguin: manchot; bar chart: graphique à barres; teacher: enseignant; student: étudiant;
    cook: cuisinier; farmer: agriculteur; mechanic: mécanicien; singer: chanteur; construction worker: ouvrier`),
  it: pairs('household: Casa; red apple: mela; cheese wedge: formaggio; bread: pane; ice cream: gelato; cook: cuoco'),
  ja: pairs(`activities: 趣味とスポーツ; objects: 身の回りの物; animals-nature: 動物と自然; people-body: 人と体;
    red apple: りんご; bread: パン; train: 電車; tram: 路面電車; post office: 郵便局; castle: 城; star: 星; eye: 目;
    lion: ライオン; bear: クマ; wolf: オオカミ; fox: キツネ; frog: カエル; lobster: ロブスター; books: 本; cow: 牛;
    magnet: 磁石; sled: そり; shorts: ショートパンツ; dumpling: 餃子; wood: 木材; electric plug: プラグ`),
  lt: pairs('clothing: Drabužiai; objects: Daiktai'),
  nl: pairs('people-body: Mensen & lichaam; objects: Voorwerpen'),
  pl: pairs('objects: Przedmioty; activities: Czas wolny'),
  ru: pairs(`people-body: Люди и тело; activities: Досуг; travel-places: Путешествия и места; red apple: яблоко;
    salt: соль; birthday cake: торт; lion: лев; bear: медведь; wolf: волк; fox: лиса; hamster: хомяк; raccoon: енот;
    polar bear: белый медведь; frog: лягушка; star: звезда; fog: туман; foot: ступня; brick: кирпич; backpack: рюкзак;
    safety vest: сигнальный жилет; station: вокзал; seat: сиденье`),
  vi: pairs('household: Đồ dùng gia đình; leg: chân; ewe: cừu; cow: bò; raccoon: gấu mèo; game die: xúc xắc'),
  zh: pairs(`household: 家居用品; food-drink: 食物和饮料; animals-nature: 动物和自然; travel-places: 旅行和地点;
    people-body: 人和身体; castle: 城堡; ewe: 绵羊; safety vest: 安全背心; fuel pump: 加油站`),
}

function pairs(text: string): Record<string, string> {
  return Object.fromEntries(text.split(/;\s+/).map((pair) => pair.split(': ')))
}
