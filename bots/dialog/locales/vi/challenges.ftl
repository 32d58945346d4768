command-challenge = Cùng bạn bè hoặc nhóm lấp đầy một thanh tiến độ
command-challenge-argument = Mã của bạn bè

challenges-title = Thử thách
challenge-about = Một bộ thẻ, một thời hạn và một thanh tiến độ để cùng nhau lấp đầy.
challenge-row =
    { $kind ->
        [group] { $deck }, cùng { $name }
        [waiting] { $deck }, đang chờ bạn bè
       *[friend] { $deck }, cùng một người bạn
    }
challenge-menu = Chọn thử thách
challenge-option-group = Tạo mới cho { $name }
challenge-none = { $name } chưa có thử thách nào
challenge-button-friend = Rủ bạn bè
challenge-button-code = Nhập mã
challenge-button-new = Thử thách mới
challenge-button-all = Mọi thử thách
challenge-button-progress = Tiến độ
challenge-button-accept = Nhận lời
challenge-button-cancel = Hủy bỏ
challenge-button-days = { $count } ngày

challenge-new-title = Thử thách mới
challenge-friend-deck = Bộ thẻ nào? Người bạn kia sẽ theo dõi bộ này và nhận các chỉnh sửa, kể cả sau thử thách.
challenge-group-deck = Bộ thẻ nào của nhóm?
challenge-days-body = Kéo dài bao lâu?

challenge-title = Thử thách: { $deck }
challenge-waiting = Gửi mã này cho một người bạn. { $count } ngày bắt đầu tính khi họ nhận lời.
challenge-invitation = { $name } rủ bạn cùng kiếm { $xp } XP với bộ thẻ này trong { $count } ngày. Bộ thẻ sẽ vào danh sách của bạn.
challenge-progress = { $done }/{ $target } XP
challenge-running =
    { $coins ->
        [0] Còn { $span } để cùng lấp đầy thanh.
       *[other] Còn { $span }. Lấp đầy thanh này, ai góp sức cũng nhận { $coins } xu.
    }
challenge-won =
    { $coins ->
        [0] 🏆 Thanh đã đầy!
       *[other] 🏆 Đầy thanh rồi! Ai góp sức cũng nhận { $coins } xu.
    }
challenge-missed = Hết giờ rồi. Những gì đã học vẫn là của bạn.
challenge-cancelled = Thử thách đã bị hủy.
challenge-cancel-ask = Hủy thử thách { $deck } cho tất cả mọi người?

challenge-news-started = 🤝 Thử thách { $deck } đã bắt đầu.
challenge-news-won =
    { $coins ->
        [0] 🏆 Đã chinh phục thử thách { $deck }!
       *[other] 🏆 Đã chinh phục thử thách { $deck }! Bạn nhận { $coins } xu.
    }
challenge-news-missed = Thử thách { $deck } đã hết giờ.
challenge-news-cancelled = Thử thách { $deck } đã bị hủy.

refused-challenge-running = Nhóm này đang có một thử thách rồi.
refused-challenge-no-deck = Hãy giao một bộ thẻ cho nhóm trước.
refused-challenge-empty-deck = Bộ này chưa có thẻ nào.
refused-challenge-rate = Mỗi ngày bạn tạo được tối đa { $limit } thử thách.
