command-shop = Spend coins and gems on freezes and boosters
button-shop = Shop
shop-title = Shop
shop-purse = 🪙 { $coins } { $coins ->
    [one] coin
   *[other] coins
} · 💎 { $gems } { $gems ->
    [one] gem
   *[other] gems
}
shop-how = You earn coins for each quest, and gems for a badge or for finishing all of a day’s quests. Money can’t buy either.
shop-freeze = Streak freeze
shop-freeze-about = Covers a missed day by itself.
shop-freeze-buy = Freeze · { $price } 🪙
shop-freeze-bought = The freeze is yours. It steps in when you miss a day.
shop-booster = XP booster
shop-booster-about = Doubles your XP for { $minutes } min, from when you start it.
shop-booster-buy = Booster · { $price } 💎
shop-booster-bought = The booster is yours. Start it when you’re ready to study.
shop-held = you have { $count } of { $max }
shop-stale = That button was out of date, so this tap cost you nothing. Here’s the shop as it is now.
shop-start-booster = Start a booster
refused-shop-full = You can hold { $max } of those at most.
refused-shop-few-coins = You need { $count } more { $count ->
    [one] coin
   *[other] coins
} for that. Quests pay coins.
refused-shop-few-gems = You need { $count } more { $count ->
    [one] gem
   *[other] gems
} for that. Badges pay gems.
refused-booster-running = A booster is running already.
refused-no-booster = You have no booster to start.
