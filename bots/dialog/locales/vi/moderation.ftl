## What a learner hears from moderators

moderation-news-hide =
    { $content ->
        [deck] 🚫 Điều hành viên đã ẩn bộ thẻ “{ $title }” của bạn. Lý do: { $reason }.
        [post] 🚫 Điều hành viên đã ẩn bài đăng “{ $title }” của bạn. Lý do: { $reason }.
        [group] 🚫 Điều hành viên đã gỡ nhóm “{ $title }” của bạn khỏi danh bạ. Lý do: { $reason }.
       *[comment] 🚫 Điều hành viên đã ẩn bình luận “{ $title }” của bạn. Lý do: { $reason }.
    }
moderation-news-delete =
    { $content ->
        [deck] 🚫 Điều hành viên đã xóa bộ thẻ “{ $title }” của bạn. Lý do: { $reason }.
        [post] 🚫 Điều hành viên đã xóa bài đăng “{ $title }” của bạn. Lý do: { $reason }.
        [group] 🚫 Điều hành viên đã xóa mô tả và mục danh bạ của nhóm “{ $title }”. Lý do: { $reason }.
       *[comment] 🚫 Điều hành viên đã xóa bình luận “{ $title }” của bạn. Lý do: { $reason }.
    }
moderation-news-restore = ✓ Điều hành viên đã khôi phục “{ $title }”.
moderation-news-upheld =
    { $content ->
        [deck] ✓ Bộ thẻ bạn báo cáo đã bị gỡ. Cảm ơn bạn.
        [post] ✓ Bài đăng bạn báo cáo đã bị gỡ. Cảm ơn bạn.
        [group] ✓ Nhóm bạn báo cáo đã bị gỡ khỏi danh bạ. Cảm ơn bạn.
       *[comment] ✓ Bình luận bạn báo cáo đã bị gỡ. Cảm ơn bạn.
    }
moderation-news-dismissed =
    { $content ->
        [deck] Điều hành viên đã xem bộ thẻ bạn báo cáo và quyết định giữ lại.
        [post] Điều hành viên đã xem bài đăng bạn báo cáo và quyết định giữ lại.
        [group] Điều hành viên đã xem nhóm bạn báo cáo và quyết định giữ lại.
       *[comment] Điều hành viên đã xem bình luận bạn báo cáo và quyết định giữ lại.
    }
moderation-news-bar-reports = Điều hành viên đã tạm dừng quyền báo cáo của bạn trong { $days } ngày.
moderation-news-penalise = Điều hành viên đã thu hồi { $xp } XP kiếm được không công bằng.
moderation-news-grant = 🎁 Quà cho bạn: { $gift }.

gift-coins = { $count } xu
gift-gems = { $count } ngọc
gift-freezes = { $count } khiên giữ chuỗi
gift-boosters = { $count } bùa XP

moderation-news-warn = ⚠️ Đây là cảnh cáo từ điều hành viên. Lý do: { $reason }. Nếu tái diễn, tài khoản của bạn có thể bị khóa.
moderation-news-nickname = 🚫 Biệt danh của bạn chứa một từ vừa bị cấm nên đã bị gỡ. Bạn có thể chọn biệt danh mới.
standing-barred = Không có gì bị xóa. Những gì bạn chia sẻ tạm bị ẩn, và bạn vẫn lấy được dữ liệu.
standing-lifted = Tài khoản của bạn đã mở lại. Mừng bạn trở lại.
refused-suspended-until = Tài khoản của bạn bị khóa đến { $until }. Lý do: { $reason }.
refused-banned = Tài khoản của bạn bị khóa vĩnh viễn. Lý do: { $reason }.
