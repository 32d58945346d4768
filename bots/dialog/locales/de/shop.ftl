command-shop = Münzen und Juwelen für Serienschutz und Booster ausgeben
button-shop = Shop
shop-title = Shop
shop-purse =
    { $coins ->
        [one] 🪙 { $coins } Münze
       *[other] 🪙 { $coins } Münzen
    } · { $gems ->
        [one] 💎 { $gems } Juwel
       *[other] 💎 { $gems } Juwelen
    }
shop-how = Missionen bringen Münzen. Juwelen gibt es für Abzeichen und wenn du alle Missionen eines Tages schaffst. Für Geld gibt es beides nicht.
shop-freeze = Serienschutz
shop-freeze-about = Überbrückt von selbst einen verpassten Tag.
shop-freeze-buy = Schutz · { $price } 🪙
shop-freeze-bought = Der Serienschutz gehört dir. Er springt ein, wenn du einen Tag verpasst.
shop-booster = XP-Booster
shop-booster-about = Verdoppelt deine XP ab dem Start für { $minutes } Minuten.
shop-booster-buy = Booster · { $price } 💎
shop-booster-bought = Der Booster gehört dir. Starte ihn, wenn du loslegen willst.
shop-held = du hast { $count } von { $max }
shop-stale = Der Button war veraltet, darum hat dich dieser Klick nichts gekostet. Hier ist das aktuelle Angebot.
shop-start-booster = Booster starten
refused-shop-full = Davon kannst du höchstens { $max } haben.
refused-shop-few-coins =
    { $count ->
        [one] Dafür fehlt dir { $count } Münze.
       *[other] Dafür fehlen dir { $count } Münzen.
    } Missionen bringen Münzen.
refused-shop-few-gems =
    { $count ->
        [one] Dafür fehlt dir { $count } Juwel.
       *[other] Dafür fehlen dir { $count } Juwelen.
    } Abzeichen bringen Juwelen.
refused-booster-running = Es läuft schon ein Booster.
refused-no-booster = Du hast keinen Booster zum Starten.
