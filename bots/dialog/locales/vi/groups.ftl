command-group = Nhóm học: lập nhóm, tham gia, xem quy định
command-group-argument = Mã mời

## Your groups

groups-title = Nhóm của bạn
groups-none = Học có bạn thì dễ hơn. Một nhóm có chung bộ thẻ, giờ học và bảng xếp hạng tuần.
groups-hint = Để lập nhóm cho một chat nhóm hoặc kênh, hãy thêm mình vào đó rồi gửi { $command }.
groups-row =
    { $role ->
        [owner] { $name } · trưởng nhóm
        [moderator] { $name } · điều hành viên
        [archived] { $name } · đã lưu trữ
       *[other] { $name }
    }
group-menu-group = Chọn nhóm
group-button-new = Nhóm mới
group-button-code = Nhập mã
group-button-all = ‹ Các nhóm
group-form-name = Tên nhóm
group-field-name = Tên
group-field-code = Mã mời
group-default-name = Nhóm học
group-someone = Ai đó

## One group

group-decks-line =
    { $count ->
        [0] Chưa có bộ thẻ
       *[other] Bộ thẻ: { $names }
    }
group-standing =
    { $role ->
        [owner] { $count } thành viên · bạn là trưởng nhóm
        [moderator] { $count } thành viên · bạn là điều hành viên
       *[member] { $count } thành viên
    }
group-waiting =
    { $count ->
        [0] Không có ai chờ duyệt.
       *[other] { $count } người đang chờ duyệt.
    }
group-new-terms = Có điều mới cần bạn đồng ý:
group-messages-on = Mình sẽ nhắn khi nhóm có tin và khi nhóm học: nhiều nhất mỗi ngày một lần, không bao giờ vào ban đêm. Nếu bạn có lời nhắc riêng, nó sẽ thay cho lời gọi học.
group-messages-off = Mình sẽ không nhắn về nhóm này. Tin của nhóm sẽ hiện khi bạn ghé lại.
group-button-study = Học
group-button-week = Tuần này
group-button-league = Giải đấu
group-button-quiz = Đố vui
group-button-drills = Bài luyện
group-button-challenge = Thử thách
group-button-members = Thành viên
group-button-rules = Quy định
group-button-invite = Mời
group-button-manage = Quản lý
group-button-mine = Trang riêng
group-button-open = Mở
group-button-accept = Đồng ý
group-button-messages = Tin nhắn: { $state }
group-button-stop-messages = Ngừng nhận

## Joining and leaving

group-button-join = Tham gia
group-button-apply = Xin tham gia
group-button-accept-join = Đồng ý và vào
group-invited = Bạn được mời vào một nhóm học.
group-join-joined = Chào mừng bạn đến với { $name }!
group-join-applied = Mình đã nhờ điều hành viên của { $name } duyệt cho bạn.
group-join-waiting = Điều hành viên của { $name } chưa trả lời.
group-join-already = Bạn đã ở trong { $name } rồi.
group-join-unread = Bạn đọc quy định hiện tại rồi bấm “Đồng ý và vào” nhé.
group-invite-title = Mời mọi người vào { $name }
group-invite-body = Mã này dùng được trên mọi nền tảng có mình:
group-invite-how = Họ gửi cho mình: { $command } { $code }
group-invite-link = Hoặc mở { $link }
group-invite-ends = Mã hết hạn { $when }.
group-button-leave = Rời nhóm
group-leave-title = Rời { $name }?
group-leave-body = Bạn vẫn giữ XP, chuỗi và tiến độ. Các bộ thẻ riêng của nhóm sẽ rời danh sách của bạn, và trở lại nguyên vẹn nếu bạn vào lại.
group-leave-heir = { $name } sẽ làm trưởng nhóm. Bộ thẻ của bạn vẫn được giao cho nhóm, trừ khi bạn gỡ trước.
group-leave-last = Bạn là thành viên cuối cùng nên nhóm sẽ đóng hẳn.
group-left = Bạn đã rời { $name }.

## Setting up

group-offer-title = Nhóm học cho chat này
group-offer-archived = Nhóm { $name } trước đây đã được lưu trữ.
group-offer-body = Chọn kiểu nhóm, gửi một tệp và chọn giờ. Sau đó mọi người ở đây chỉ cần bấm một lần để tham gia.
group-offer-public = “Kết nối nhóm của tôi” sẽ hiện tên các nhóm của bạn trong chat này.
group-button-connect = Kết nối nhóm của tôi
group-connect-which = Nhóm nào? Các chat của nhóm dùng chung một bảng xếp hạng, và mọi người ở đây sẽ thấy quy định lẫn thứ hạng.
group-connect-none = Tài khoản này không làm trưởng hay điều hành nhóm nào. Nếu bạn có nhóm ở nền tảng khác, hãy liên kết tài khoản bằng { $command } trước.
group-button-disconnect = Ngắt kết nối
group-free-ask = Ngắt chat này khỏi nhóm học? Nhóm và các thành viên vẫn giữ nguyên.
group-freed = Chat này không còn kết nối với nhóm học nào.
group-deck-title =
    { $flow ->
        [setup] { $name } · bước 1/3
       *[later] { $name } · giao bộ thẻ
    }
group-deck-body = Nhóm sẽ học gì? Mọi thành viên sẽ theo dõi bộ thẻ và nhận các chỉnh sửa.
group-deck-hint = Muốn dùng danh sách từ của bạn, hãy gửi riêng cho mình trước.
group-button-own-deck = Bộ thẻ của tôi
group-button-starter = Bộ khởi đầu
group-button-later = Chọn sau
group-days-title =
    { $flow ->
        [setup] { $name } · bước 2/3
       *[later] { $name } · giờ học
    }
group-days-body = Mình gọi mọi người học vào những ngày nào?
group-button-weekdays = Ngày thường
group-button-daily = Hằng ngày
group-button-no-time = Không đặt giờ
group-time-title =
    { $flow ->
        [setup] { $name } · bước 3/3
       *[later] { $name } · giờ học
    }
group-time-body = Lúc mấy giờ?
group-time-zone = Múi giờ của nhóm là { $place }, hiện là { $time }.
group-button-other-time = Giờ khác
group-button-other-time-or-zone = Giờ hoặc múi giờ khác
group-field-time = Giờ
group-field-time-hint = Ví dụ 09:30
group-bad-time = Mình không hiểu “{ $text }” là mấy giờ. Thử viết như 09:30.
group-ready =
    { $chats ->
        [0] Nhóm đã sẵn sàng. Bấm “Mời” để rủ mọi người vào.
       *[other] Nhóm đã sẵn sàng, nút “Tham gia” đã có trong chat.
    }

## The week

group-week-title = { $name } · tuần này
group-week-next = { $xp }/{ $target } XP để đạt cột mốc { $count }
group-week-all = 🏁 { $xp } XP: đã đạt cả năm cột mốc!
group-week-goal = { $xp }/{ $target } XP để đạt mục tiêu tuần
group-milestone =
    { $gems ->
        [0] { $xp } XP: mỗi người { $coins } xu
       *[other] { $xp } XP: mỗi người { $coins } xu và một viên ngọc
    }
group-contribution = { $place }. { $name } · { $xp } XP
group-time-left = còn { $span }
quest-group = Kiếm XP cho nhóm, rồi xem tuần này của nhóm
quest-start-group = Nhóm của tôi

## People

group-people-members = { $name } · thành viên
group-people-applicants = { $name } · chờ duyệt
group-people-banned = { $name } · bị cấm
group-people-none = Hiện không có ai.
group-menu-person = Chọn một người
group-person-since =
    { $role ->
        [applicant] Xin vào { $name } ngày { $date }
        [banned] Bị cấm vào { $name } từ ngày { $date }
        [moderator] Điều hành viên của { $name }, tham gia từ ngày { $date }
       *[member] Thành viên của { $name } từ ngày { $date }
    }
group-button-approve = Duyệt
group-button-decline = Từ chối
group-button-promote = Cho điều hành
group-button-demote = Thôi điều hành
group-button-hand-over = Trao nhóm
group-button-remove = Loại
group-button-ban = Cấm
group-button-unban = Bỏ cấm
group-ask-remove = Loại { $name } khỏi nhóm? Họ giữ tiến độ nhưng mất các bộ thẻ riêng của nhóm. Họ có thể vào lại như người mới.
group-ask-ban = Cấm { $name }? Họ giữ tiến độ, mất các bộ thẻ riêng của nhóm và không thể vào lại. Bộ thẻ của họ cũng thôi được giao cho nhóm.
group-ask-hand-over = Trao nhóm cho { $name }? Bạn ở lại làm điều hành viên, và chỉ họ mới trao lại được.
group-done-approve = { $name } đã vào nhóm.
group-done-decline = Đã từ chối { $name }.
group-done-promote = { $name } giờ là điều hành viên.
group-done-demote = { $name } không còn là điều hành viên.
group-done-hand-over = { $name } giờ là trưởng nhóm.
group-done-remove = Đã loại { $name } khỏi nhóm.
group-done-ban = Đã cấm { $name }.
group-done-unban = { $name } có thể vào lại.

## Managing

group-manage-title = { $name } · quản lý
group-button-requests = Chờ duyệt · { $count }
group-button-banned = Bị cấm
group-button-chats = Các chat
group-button-announce = Thông báo
group-button-rename = Đổi tên
group-button-revoke = Hủy lời mời
group-button-archive = Lưu trữ
group-button-restore = Khôi phục
group-revoked = Mọi lời mời đã tạo đều hết hiệu lực.
group-decks-title = { $name } · bộ thẻ
group-deck-row = • { $name }, { $count } thẻ
group-deck-hidden = • { $name }: điều hành viên đã ẩn, người mới sẽ không nhận được
group-decks-none = Chưa giao bộ thẻ nào.
group-decks-hint = Nếu bạn gỡ một bộ thẻ, thành viên vẫn học tiếp được nhưng người mới sẽ không nhận.
group-button-assign = Giao bộ thẻ
group-menu-unassign = Gỡ một bộ thẻ
group-option-unassign = Gỡ { $name }
group-chats-title = { $name } · các chat
group-chats-none = Chưa kết nối chat nào.
group-chats-hint = Để kết nối, hãy gửi { $command } trong chat mà bạn là quản trị viên, trên nền tảng nào cũng được.
group-chat-paused = { $chat } (mình không nhắn được ở đó)
group-menu-unbind = Ngắt một chat
group-option-unbind = Ngắt { $chat }
group-platform =
    { $platform ->
        [telegram] Telegram
        [discord] Discord
        [slack] Slack
       *[web] Chat trên máy
    }
group-form-announce = Thông báo
group-field-announcement = Mình báo gì với nhóm?
group-button-send = Gửi
group-announced =
    { $chats ->
        [0] Nhóm không có chat nên mình sẽ báo từng thành viên.
        [1] Đã gửi vào chat của nhóm.
       *[other] Đã gửi vào { $chats } chat của nhóm.
    }
group-announce-waits = Mình sẽ gửi khi hết giờ yên lặng.
group-archive-title = Lưu trữ { $name }?
group-archive-body = Lời nhắc, các tuần và thử thách sẽ dừng, và không ai vào được nữa. Thành viên vẫn giữ các bộ thẻ. Bạn có thể khôi phục bất cứ lúc nào.

## News

group-study-now = 📚 Đến giờ học cùng nhau rồi
group-study-reminder = 📚 Đến giờ học của { $name } rồi.
group-news-approved = 🎉 Bạn đã được nhận vào { $group }!
group-news-declined = Lần này { $group } chưa nhận bạn.
group-news-removed = Bạn đã bị loại khỏi { $group }. XP và tiến độ của bạn vẫn còn.
group-news-new-owner = 👑 Giờ bạn là trưởng nhóm { $group }.
group-news-promoted = Giờ bạn là điều hành viên của { $group }.
group-news-new-terms = { $group } có quy định mới cần bạn đồng ý. Bạn xem ở trang của nhóm nhé.
group-news-archived = { $group } đã được lưu trữ. Bạn vẫn giữ các bộ thẻ.
group-news-applicant = { $name } xin vào { $group }.
group-news-deck = 📚 { $group } có bộ thẻ mới cho bạn: { $name }.
group-news-announcement =
    📣 { $group }
    { $text }
group-news-milestone =
    { $gems ->
        [0] 🏁 { $group } đã đạt cột mốc { $count }/5! Mỗi thành viên nhận { $coins } xu.
       *[other] 🏁 { $group } đã đạt cột mốc { $count }/5! Mỗi thành viên nhận { $coins } xu và một viên ngọc.
    }
group-news-goal = 🎯 { $group } đã đạt mục tiêu tuần { $xp } XP!
group-news-short =
    { $weeksLeft ->
        [1] ⚠️ { $group } yêu cầu { $minimum } XP mỗi tuần, mà tuần trước bạn được { $xp }. Thiếu thêm một tuần nữa là bạn phải rời nhóm. Đang nghỉ phép thì được miễn.
       *[other] ⚠️ { $group } yêu cầu { $minimum } XP mỗi tuần, mà tuần trước bạn được { $xp }. Thiếu thêm { $weeksLeft } tuần liền nữa là bạn phải rời nhóm. Đang nghỉ phép thì được miễn.
    }
group-news-dropped = Bạn không còn ở trong { $group }, vì nhóm yêu cầu { $minimum } XP mỗi tuần. XP và tiến độ của bạn vẫn còn.

## Refusals

refused-no-group-here = Chat này chưa có nhóm học. Quản trị viên có thể lập nhóm bằng lệnh “group”.
refused-group-role =
    { $needed ->
        [owner] Chỉ trưởng nhóm mới làm được việc này.
        [moderator] Chỉ trưởng nhóm và điều hành viên mới làm được việc này.
       *[member] Chỉ thành viên nhóm mới làm được việc này.
    }
refused-group-join-first = Phần này dành cho thành viên. Hãy tham gia nhóm trước.
refused-group-archived = Nhóm này đã được lưu trữ.
refused-group-banned = Bạn bị cấm vào nhóm này.
refused-group-outranked = Bạn chỉ làm được việc này với người có vai trò thấp hơn.
refused-group-invite-only = Nhóm này chỉ nhận người được mời. Hãy xin mã từ điều hành viên.
refused-group-full = Nhóm đã đủ { $limit } thành viên.
refused-group-terms-changed = Quy định lại vừa thay đổi. Bạn mở nhóm và đọc lại nhé.
refused-group-chat-admin = Chỉ quản trị viên của chat này mới làm được.
refused-group-chat-taken = Chat này đã có nhóm học.
refused-group-chat-limit = Mỗi nhóm có tối đa { $limit } chat.
refused-group-deck-limit = Mỗi nhóm có tối đa { $limit } bộ thẻ. Hãy gỡ bớt một bộ.
refused-group-name = Nhóm cần có tên.
refused-group-rate = Mỗi ngày bạn lập được tối đa { $limit } nhóm. Mai thử lại nhé.
refused-too-many-groups = Bạn có thể ở tối đa { $limit } nhóm. Hãy rời bớt một nhóm.
refused-deck-not-shareable = Bộ thẻ này của người khác nên chỉ họ mới chia sẻ được.
refused-invite-unknown = Mã này không dùng được. Có thể mã gõ sai, hết lượt hoặc quá hạn; bạn xin mã mới nhé.
refused-invite-rate = Mỗi ngày bạn tạo được tối đa { $limit } lời mời. Mai thử lại nhé.
refused-announcement-length = Thông báo dài từ 1 đến { $limit } ký tự.
refused-announcement-rate = Mỗi nhóm gửi được tối đa { $limit } thông báo một ngày.
group-join-unshared = Nhóm có thể thấy XP của bạn. Chủ nhóm không thấy câu trả lời của bạn trừ khi bạn đồng ý trong { $command }.
group-drill =
    { $pattern ->
        [daily] Có bài luyện { $cards } thẻ hằng ngày lúc { $time }.
        [weekdays] Có bài luyện { $cards } thẻ vào ngày thường lúc { $time }.
       *[some] Có bài luyện { $cards } thẻ lúc { $time } vào { $days }.
    }

## Membership

group-left-chat = Bạn không còn trong chat của { $group } nên đã rời nhóm. XP và tiến độ của bạn vẫn còn.
group-leader-left-chat = { $name } không còn trong một chat của { $group } nhưng vẫn là thành viên. Bạn có thể xoá họ trong mục Thành viên.
group-leader-removed = Đã bị xoá khỏi { $group } vì không đạt mức tối thiểu hằng tuần: { $names }.
group-leader-unwarned = Dưới mức tối thiểu hằng tuần của { $group }: { $names }. Lời cảnh báo chưa đến kịp, nên họ vẫn ở lại cho đến khi nhận được hoặc bạn xoá họ.
group-leader-report = Một thành viên của { $group } đã gửi báo cáo. Bạn xem trong mục Quản lý.
group-report-closed = Ban quản lý { $group } đã xử lý báo cáo của bạn.
group-deck-loss =
    { $drills ->
        [0] Nhóm { $name } đang học bộ thẻ này và sẽ mất nó.
       *[other] Nhóm { $name } đang học bộ thẻ này. Nhóm sẽ mất bộ thẻ, và lịch bài luyện sau sẽ kết thúc:
    }
group-optional-terms = Nếu muốn, bạn có thể đồng ý điều này:
group-practice = Chưa có thẻ nào của nhóm đến hạn, nên đây là một bài luyện ngắn.
group-work-loss = Bài đã giao cũng sẽ kết thúc, cùng kế hoạch của thành viên và báo cáo của bạn: { $work }.
group-work-is-new = Bạn mới giao chưa đầy một ngày, nên cả những người chăm nhất cũng có thể chưa bắt đầu.
