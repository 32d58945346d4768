command-shop = Потратить монеты и кристаллы на заморозки и бустеры
button-shop = Магазин
shop-title = Магазин
shop-purse = 🪙 { $coins } { $coins ->
    [one] монета
    [few] монеты
   *[many] монет
} · 💎 { $gems } { $gems ->
    [one] кристалл
    [few] кристалла
   *[many] кристаллов
}
shop-how = Монеты дают за задания, кристаллы — за значки и за все задания дня. За деньги они не продаются.
shop-freeze = Заморозка серии
shop-freeze-about = Сама закрывает пропущенный день.
shop-freeze-buy = Заморозка · { $price } 🪙
shop-freeze-bought = Заморозка твоя. Она сработает, если пропустишь день.
shop-booster = Бустер XP
shop-booster-about = Удваивает XP на { $minutes } мин с момента запуска.
shop-booster-buy = Бустер · { $price } 💎
shop-booster-bought = Бустер твой. Запусти его, когда сядешь заниматься.
shop-held = у тебя { $count } из { $max }
shop-stale = Эта кнопка устарела, поэтому за нажатие ничего не списано. Вот что есть в магазине сейчас.
shop-start-booster = Запустить бустер
refused-shop-full = Таких можно хранить не больше { $max }.
refused-shop-few-coins = Нужно накопить ещё { $count } { $count ->
    [one] монету
    [few] монеты
   *[many] монет
}. Монеты дают за задания.
refused-shop-few-gems = Нужно накопить ещё { $count } { $count ->
    [one] кристалл
    [few] кристалла
   *[many] кристаллов
}. Кристаллы дают за значки.
refused-booster-running = Бустер уже работает.
refused-no-booster = У тебя нет бустера.
