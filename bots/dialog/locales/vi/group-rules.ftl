## Each rule as a sentence

group-rule-studyTime =
    { $pattern ->
        [daily] Nhóm học hằng ngày lúc { $time }.
        [weekdays] Nhóm học từ thứ Hai đến thứ Sáu lúc { $time }.
       *[some] Nhóm học lúc { $time } vào { $days }.
    }
group-rule-studyTime-off = Không có giờ học chung.
group-rule-weeklyGoalXp = Mục tiêu chung là { $xp } XP mỗi tuần.
group-rule-weeklyGoalXp-off = Không có mục tiêu tuần.
group-rule-minimum = Mỗi thành viên kiếm ít nhất { $xp } XP mỗi tuần. Thiếu một tuần sẽ bị nhắc, thiếu { $weeks } tuần liền sẽ phải rời nhóm. Đang nghỉ phép thì được miễn.
group-rule-minimum-off = Không có mức tối thiểu mỗi tuần.
group-rule-onlyAssignedDecks-true = Chỉ tính XP từ các bộ thẻ của nhóm.
group-rule-onlyAssignedDecks-false = Mọi XP đều được tính.
group-rule-joining-open = Ai ở trong chat của nhóm hoặc có lời mời đều tham gia được.
group-rule-joining-approval = Điều hành viên duyệt từng người mới.
group-rule-joining-invite = Cần lời mời của điều hành viên để tham gia.
group-rule-memberCap = Nhóm có chỗ cho { $count } thành viên.
group-rule-table-full = Bảng xếp hạng hiện tất cả mọi người.
group-rule-table-top-three = Bảng xếp hạng chỉ hiện ba người dẫn đầu.
group-rule-table-anonymous = Bảng xếp hạng không hiện tên.
group-rule-quizStarters-anyone = Ai trong chat cũng mở được đố vui.
group-rule-quizStarters-members = Thành viên mở được đố vui.
group-rule-quizStarters-moderators = Chỉ điều hành viên mở được đố vui.
group-rule-quietHours = Mình giữ yên lặng từ { $from } đến { $until }.
group-rule-quietHours-off = Không có giờ yên lặng.
group-rule-timeZone = Múi giờ của nhóm là { $place }.
group-rule-language = Mình nhắn với nhóm bằng { $language }.
group-rule-ownerSeesResults-true = Trưởng nhóm xem được kết quả bài luyện của từng thành viên.
group-rule-ownerSeesResults-false = Trưởng nhóm chỉ xem được kết quả bài luyện chung của cả nhóm.
group-rule-assistant-true = Được dùng trợ lý AI ở đây.
group-rule-assistant-false = Trợ lý AI bị tắt trong các chat và bộ thẻ của nhóm.
group-rule-houseRules = Nội quy: “{ $text }”
group-rule-houseRules-off = Không có nội quy.

## Changing one

group-rules-title = { $name } · quy định
group-menu-rule = Đổi một quy định
group-name-studyTime = Giờ học
group-name-weeklyGoalXp = Mục tiêu tuần
group-name-minimum = Mức tối thiểu
group-name-onlyAssignedDecks = XP được tính
group-name-joining = Ai được vào
group-name-memberCap = Số người tối đa
group-name-table = Bảng xếp hạng
group-name-quizStarters = Đố vui
group-name-quietHours = Giờ yên lặng
group-name-timeZone = Múi giờ
group-name-language = Ngôn ngữ
group-name-ownerSeesResults = Xem kết quả
group-name-assistant = Trợ lý AI
group-name-houseRules = Nội quy

group-about-joining = Chọn “Cần lời mời” sẽ hủy mọi lời mời đã tạo trước đó.
group-choice-joining-open = Tự do
group-choice-joining-approval = Cần duyệt
group-choice-joining-invite = Cần lời mời
group-about-onlyAssignedDecks = Áp dụng cho bảng xếp hạng, cột mốc, mục tiêu và mức tối thiểu.
group-choice-onlyAssignedDecks-false = Mọi XP
group-choice-onlyAssignedDecks-true = Chỉ bộ thẻ của nhóm
group-about-quizStarters = Dù ai mở, mọi người trong chat đều trả lời được.
group-choice-quizStarters-anyone = Mọi người
group-choice-quizStarters-members = Thành viên
group-choice-quizStarters-moderators = Điều hành viên
group-about-table = Trong chat riêng, ai cũng luôn thấy thứ hạng của bản thân.
group-choice-table-full = Đầy đủ
group-choice-table-top-three = Chỉ top 3
group-choice-table-anonymous = Ẩn danh
group-about-ownerSeesResults = Bạn chỉ thấy kết quả của một thành viên sau khi họ đồng ý.
group-choice-ownerSeesResults-false = Chỉ của cả nhóm
group-choice-ownerSeesResults-true = Cả từng người
group-about-assistant = Khi tắt, không thẻ nào trong các bộ của nhóm được gửi cho mô hình.
group-choice-assistant-true = Bật
group-choice-assistant-false = Tắt
group-about-language = Dùng cho những gì cả nhóm cùng thấy. Trong chat riêng, mỗi người có ngôn ngữ riêng.

group-field-cap = Số thành viên tối đa
group-field-cap-hint = Hạ mức này không loại ai khỏi nhóm
group-field-minimum = XP mỗi tuần
group-field-minimum-hint = Để trống nếu không cần. Mỗi lượt ôn được khoảng 5 XP
group-field-weeks = Số tuần thiếu liên tiếp thì bị loại
group-field-weeks-hint = Mỗi tuần thiếu trước đó sẽ bị nhắc
group-field-from = Từ
group-field-from-hint = Ví dụ 22:00. Để trống nếu không cần giờ yên lặng
group-field-until = Đến
group-field-until-hint = Ví dụ 08:00
group-field-goal = XP mỗi tuần của cả nhóm
group-field-goal-hint = Để trống nếu không đặt mục tiêu
group-field-house = Nội quy
group-field-house-hint = Ai tham gia cũng phải đồng ý

group-bad-memberCap = Số người tối đa phải là số nguyên từ 2 đến { $members }.
group-bad-minimum = Mức tối thiểu phải là số nguyên không quá { $minimumXp }, còn số tuần từ 2 đến { $graceWeeks }.
group-bad-quietHours = Giờ yên lặng cần hai mốc khác nhau, như 22:00 và 08:00.
group-bad-weeklyGoalXp = Mục tiêu phải là số nguyên không quá { $goalXp }.
group-bad-houseRules = Nội quy dài tối đa { $houseRules } ký tự.
refused-group-bad-rule = Quy định này không nhận giá trị đó.
refused-group-study-time-quiet = Giờ học sẽ rơi vào giờ yên lặng, lúc mình không gọi ai được. Hãy dời một trong hai.

## The log

group-button-log = Thay đổi
group-log-title = { $name } · các thay đổi
group-log-empty = Chưa có gì thay đổi.
group-log-rule = { $now } (Trước đó: { $before })
group-log-renamed = Đã đổi tên nhóm thành { $name }.
group-log-assigned = Đã giao { $name }.
group-log-unassigned = Đã gỡ { $name }.
group-log-bound = Đã kết nối { $name }.
group-log-unbound = Đã ngắt kết nối { $name }.
group-log-archived = Đã lưu trữ nhóm.
group-log-restored = Đã khôi phục nhóm.
group-log-announced = Đã gửi thông báo.
group-log-revoked = Đã hủy mọi lời mời.
group-log-approved = { $name } được duyệt vào nhóm.
group-log-declined = { $name } bị từ chối.
group-log-removed = { $name } bị loại khỏi nhóm.
group-log-banned = { $name } bị cấm.
group-log-unbanned = { $name } được bỏ cấm.
group-log-promoted = { $name } trở thành điều hành viên.
group-log-demoted = { $name } thôi làm điều hành viên.
group-log-new-owner = { $name } trở thành trưởng nhóm.
group-log-described = Đã đổi phần mô tả.
group-log-listed = Đã đưa nhóm vào danh bạ.
group-log-unlisted = Đã gỡ nhóm khỏi danh bạ.
group-log-hid = Đã ẩn một nội dung của { $name }.
group-log-dismissed = Đã đóng một báo cáo về { $name }.

## Presets, and the switches that they set

group-name-preset = Kiểu nhóm
group-rule-preset =
    { $preset ->
        [friends] Đây là nhóm bạn bè.
        [class] Đây là một lớp học.
        [workplace] Đây là nhóm ở nơi làm việc.
       *[none] Nhóm chưa chọn kiểu.
    }
group-about-preset = Kiểu nhóm quyết định xu, cột mốc, xếp hạng, bảng, XP được tính và việc chủ nhóm xem kết quả.
group-choice-preset-friends = Bạn bè
group-choice-preset-class = Lớp học
group-choice-preset-workplace = Công sở
group-name-coins = Xu
group-rule-coins-true = Cột mốc, giải đấu và thử thách của nhóm có thưởng xu.
group-rule-coins-false = Nhóm không thưởng xu.
group-about-coins = Phần thưởng ngoài nhóm của thành viên không đổi.
group-name-milestones = Cột mốc
group-rule-milestones-true = Chúng ta cùng đạt các cột mốc hằng tuần.
group-rule-milestones-false = Không có cột mốc.
group-about-milestones = Mỗi tuần có năm cột mốc, tính theo tổng XP của cả nhóm.
group-name-ranking = Xếp hạng
group-rule-ranking-true = Thành viên được xếp hạng theo XP trong tuần.
group-rule-ranking-false = Không xếp hạng ai cả.
group-about-ranking = Khi tắt, mỗi người chỉ thấy XP của mình và tổng của nhóm.
group-choice-coins-true = Bật
group-choice-coins-false = Tắt
group-choice-milestones-true = Bật
group-choice-milestones-false = Tắt
group-choice-ranking-true = Bật
group-choice-ranking-false = Tắt
group-rules-which = Bạn muốn đổi quy định nào?
group-button-read-rules = Đọc tất cả
