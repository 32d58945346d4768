admin-title = Quản trị
admin-waiting =
    { $count ->
        [0] Không có báo cáo nào đang chờ.
       *[other] { $count } mục bị báo cáo đang chờ.
    }
admin-nobody = không ai
admin-console = Dòng lệnh
admin-found =
    { $count ->
        [0] Không có kết quả.
       *[other] Tìm thấy: { $count }
    }
admin-menu-open = Mở một mục
admin-button-sharing-on = Bật công khai
admin-button-sharing-off = Tắt công khai
refused-operators-only = Phần này chỉ dành cho người vận hành bot.
refused-nothing-to-do = Việc này không thay đổi gì; có thể đã làm rồi.
refused-just-done = Bạn vừa làm việc này xong nên mình không làm lại.

## Reports

admin-reported-title = Báo cáo
admin-reported-none = Không có báo cáo nào đang chờ.
admin-hidden-title = Đã ẩn
admin-hidden-none = Không có gì bị ẩn.
admin-content =
    { $content ->
        [deck] Bộ thẻ { $id }
        [post] Bài đăng { $id }
        [group] Nhóm { $id }
       *[comment] Bình luận { $id }
    }
admin-case-author = Tác giả: { $who }
admin-case-shown = Đang hiển thị.
admin-case-hidden = Đang bị ẩn.
admin-case-gone = Đã bị xóa. Đây là nội dung lúc bị báo cáo.
admin-case-report = 🚩 { $who }: { $reason }
admin-delete-ask =
    { $content ->
        [deck] Xóa vĩnh viễn? Tác giả sẽ mất bộ thẻ. Người theo dõi vẫn giữ nó cùng tiến độ.
        [group] Xóa mục trong danh bạ và phần mô tả? Nhóm vẫn hoạt động với các thành viên.
       *[other] Xóa vĩnh viễn? Khác với ẩn, việc này không thể hoàn tác.
    }
admin-menu-reporter = Xem người báo cáo
admin-option-reporter = Người báo cáo { $who }
admin-button-hide = Ẩn
admin-button-restore = Khôi phục
admin-button-delete = Xóa
admin-button-dismiss = Bác bỏ
admin-button-author = Tác giả

## People

admin-people-title = Người dùng
admin-people-barred =
    { $count ->
        [0] Không ai bị khóa. Hãy tìm kiếm để xem một người.
       *[other] Những người này bị khóa hoặc bị cấm. Hãy tìm kiếm để xem người khác.
    }
admin-field-person = Tên, biệt danh, ID hoặc tài khoản
admin-field-count = Số lượng
admin-person-nickname = Biệt danh: { $nickname }
admin-person-record = XP: { $xp } · Cảnh cáo: { $warnings } · Cờ chưa xử lý: { $flags }
admin-person-reports = Báo cáo đã gửi: { $upheld } được chấp nhận, { $dismissed } bị bác
admin-person-barred = Không được báo cáo đến { $until }
admin-person-suspended = Bị khóa đến { $until }
admin-person-banned = Bị cấm
admin-ask-warn = Vì sao bạn cảnh cáo người này? Họ sẽ được báo.
admin-ask-ban = Vì sao bạn cấm người này? Họ sẽ được báo, và mọi thứ họ chia sẻ bị ẩn đến khi bạn bỏ cấm.
admin-ask-suspend = Vì sao bạn khóa người này { $days } ngày? Họ sẽ được báo.
admin-grant-ask = Bạn muốn tặng họ gì?
admin-item-coins = Xu
admin-item-gems = Ngọc
admin-item-freezes = Khiên giữ chuỗi
admin-item-boosters = Bùa XP
admin-flags-title = Cờ XP
admin-flags-none = Không có cờ nào chưa xử lý.
admin-flag-too-fast = trả lời nhanh đến mức không kịp đọc
admin-flag-marathon = một ngày học rất dài
admin-flag-every-cap = chạm mọi mức trần
admin-button-warn = Cảnh cáo
admin-button-suspend = Tạm khóa
admin-button-ban = Cấm
admin-button-days = { $days } ngày
admin-button-lift = Mở khóa
admin-button-clear-flags = Gỡ cờ
admin-button-grant = Tặng quà
admin-button-penalise = Trừ XP
admin-button-bar-reports = Dừng báo cáo
admin-button-allow-reports = Cho báo cáo
admin-button-history = Lịch sử
refused-no-such-learner = Không có người học này.
refused-is-operator = Không thể khóa người vận hành. Hãy bỏ họ khỏi OPERATORS trước.
refused-bad-number = Phải là số nguyên từ 1 đến { $max }.

## Groups

admin-groups-title = Nhóm
admin-groups-about =
    { $count ->
        [0] Chưa có nhóm nào.
       *[other] Mở một nhóm để trao cho người khác. Đây là các nhóm mới nhất.
    }
admin-field-group = Tên hoặc ID
admin-group-facts = Trưởng nhóm: { $owner } · Thành viên: { $count }
admin-menu-heir = Trao nhóm
admin-option-heir = Trao cho { $who }
refused-not-in-that-group = Chỉ trao được nhóm cho thành viên của nhóm đó.

## Terms and topics

admin-terms-title = Từ cấm
admin-terms-about = Bộ thẻ công khai, bài đăng, bình luận và biệt danh không được chứa nguyên các từ này, dù viết cách hay thêm dấu thế nào.
admin-terms-none = Chưa cấm từ nào.
admin-terms-more = …và { $count } từ nữa. Dòng lệnh liệt kê đầy đủ.
admin-field-term = Từ hoặc cụm từ
admin-button-block-term = Cấm một từ
admin-button-unblock-term = Bỏ cấm một từ
admin-topics-title = Chủ đề
admin-topics-about = Bộ thẻ và bài đăng được chia sẻ xếp theo các chủ đề này. Chọn một chủ đề để xóa.
admin-topic-ask = Xóa chủ đề “{ $name }”? Bộ thẻ và bài đăng vẫn còn, nhưng không có chủ đề.
admin-menu-remove-topic = Xóa chủ đề
admin-button-add-topic = Thêm chủ đề
refused-bad-term = Từ cấm cần có chữ cái hoặc chữ số, và dài tối đa { $limit } ký tự.
refused-unknown-term = “{ $term }” không có trong danh sách.
refused-unknown-topic = Không có chủ đề nào tên { $name }.

## Economy

admin-economy-title = Thưởng và giá
admin-economy-about = Chọn một mức thưởng hoặc giá để đổi. Mức trần tính theo XP mỗi ngày. Thay đổi áp dụng từ câu trả lời tiếp theo.
admin-menu-amount = Đổi một mức
admin-field-amount = Mức mới
admin-field-amount-hint = Để trống để dùng mặc định
admin-events-title = Sự kiện
admin-events-none = Không có sự kiện.
admin-event-days = { $from } đến { $to }
admin-event-badge = huy hiệu khi đạt { $cards } thẻ
admin-menu-cancel = Hủy một sự kiện
admin-option-cancel = Hủy { $title }
admin-button-plan = Tạo sự kiện
admin-field-event-title = Tên sự kiện
admin-field-event-from = Ngày đầu (YYYY-MM-DD)
admin-field-event-to = Ngày cuối (YYYY-MM-DD)
admin-field-event-multiplier = Hệ số XP
admin-field-event-cards = Số thẻ để nhận huy hiệu
refused-unknown-amount = Không có mức nào tên { $name }.
refused-bad-amount = Mức phải là số nguyên từ 0 đến { $max }.
refused-not-a-day = { $text } không phải là ngày. Hãy viết dạng YYYY-MM-DD.
refused-bad-event = Không tạo được sự kiện này: { $problem }.
refused-unknown-event = Không có sự kiện nào tên { $name }.

## The audit log

admin-log-title = Nhật ký
admin-log-none = Chưa có thao tác nào.
act-hide = Đã ẩn { $what } của { $who }: { $reason }
act-restore = Đã khôi phục { $what } của { $who }
act-delete = Đã xóa { $what } của { $who }: { $reason }
act-dismiss = Đã đóng báo cáo về { $what } của { $who }
act-warn = Đã cảnh cáo { $who }: { $reason }
act-suspend = Đã khóa { $who } { $days } ngày: { $reason }
act-ban = Đã cấm { $who }: { $reason }
act-lift = Đã mở khóa cho { $who }
act-bar-reports = Đã dừng quyền báo cáo của { $who } trong { $days } ngày
act-allow-reports = Đã cho { $who } báo cáo trở lại
act-clear-flags = Đã gỡ cờ của { $who }
act-penalise = Đã trừ tối đa { $xp } XP của { $who }
act-grant = Đã tặng { $who }: { $gift }
act-hand-over = Đã trao nhóm { $groupId } cho { $who }
act-block-term = Đã cấm từ “{ $term }”
act-unblock-term = Đã bỏ cấm từ “{ $term }”
act-add-topic = Đã thêm chủ đề “{ $name }”
act-remove-topic = Đã xóa chủ đề “{ $name }”
act-set-amount = Đã đặt { $name } thành { $amount }
act-reset-amount = Đã đưa { $name } về mặc định
act-plan-event = Đã tạo sự kiện { $event }
act-cancel-event = Đã hủy { $name }
act-sharing =
    { $state ->
        [on] Bộ thẻ và bài đăng công khai đang bật.
       *[off] Bộ thẻ và bài đăng công khai đang tắt.
    }

## Product figures

admin-figures-title = Số liệu
figures-share =
    { $total ->
        [0] còn quá sớm
       *[other] { $count }/{ $total } ({ $percent }%)
    }
figures-active-title = Người học đang hoạt động
figures-active = Hôm nay: { $day } · 7 ngày: { $week } · 30 ngày: { $month }
figures-newcomers-title = Người mới trong { $days } ngày: { $count }
figures-answered = Đã trả lời một thẻ: { $share }
figures-first-round = Đã xong một lượt: { $share }
figures-streak = Đạt chuỗi { $days } ngày: { $share }
figures-returned = Quay lại vào ngày thứ { $day }: { $share }
figures-month-title = { $days } ngày qua
figures-rounds = Lượt học: { $count }
figures-round-length = Trung vị mỗi lượt: { $seconds } giây · Số thẻ: { $cards }
figures-use-import = Đã nhập tệp: { $count }
figures-use-assistant = Đã dùng trợ lý: { $count }
figures-use-publishing = Đã chia sẻ bộ thẻ hoặc bài đăng: { $count }
figures-note = Tính tại đây và không gửi đi đâu. Không gồm những người đã từ chối.
