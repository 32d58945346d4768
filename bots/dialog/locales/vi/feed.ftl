command-feed = Ảnh và từ vựng từ bạn bè và người học khác
command-feed-argument = Mã của bạn bè, hoặc số của bài đăng
badge-helpful-lesson = Bài học hữu ích
quest-community = Đăng bài, hoặc thích, bình luận hay học từ một bài
quest-start-community = Bảng tin

## The feed

feed-title = Bảng tin
feed-about = Chia sẻ một tấm ảnh cùng những từ bạn học được, và học từ của người khác.
feed-empty =
    { $trail ->
        [own] Bạn chưa đăng gì.
       *[other] Chưa có gì ở đây. Hãy mời bạn bè, hoặc đăng một tấm ảnh cùng những từ bạn học được.
    }
feed-end =
    { $trail ->
        [feed] Bạn đã xem hết bài mới.
       *[other] Đó là bài cũ nhất.
    }
feed-asked = Có người muốn kết bạn với bạn. Xem trong “Bạn bè”.
feed-seen-inside = Ngoài workspace, chỉ bạn bè và các nhóm của bạn thấy những gì bạn viết.
feed-seen-outside = Người ngoài workspace có thể thấy bài đăng công khai và bình luận của bạn.
feed-someone = Một người học
feed-deck-name = Từ bảng tin
feed-topics-title = Chủ đề của bạn
feed-topics-about = Bài thuộc chủ đề bạn chọn sẽ hiện sớm hơn trong bảng tin.
feed-button-menu = Menu bảng tin
feed-button-post = Đăng ảnh
feed-button-unsent = Bài chưa đăng
feed-button-new = Mới
feed-button-all = Cũ hơn
feed-button-own = Của tôi
feed-button-friends = Bạn bè
feed-button-topics = Chủ đề
feed-button-next-post = Bài sau ›
feed-button-leave-inside = Hiện ra ngoài
feed-button-leave-outside = Chỉ nội bộ

feed-news-asked = 👋 Có người muốn kết bạn với bạn. Trả lời trong { $command }, mục “Bạn bè”.
feed-news-accepted = 🤝 Lời mời kết bạn của bạn đã được chấp nhận.
feed-news-liked = ❤️ Bài có từ “{ $word }” của bạn có lượt thích mới.
feed-news-commented = 💬 Bài có từ “{ $word }” của bạn có bình luận mới.
feed-news-taken =
    { $xp ->
        [0] 📚 Có người đang học các từ trong bài “{ $word }” của bạn.
       *[other] 📚 Có người đang học các từ trong bài “{ $word }” của bạn. +{ $xp } XP
    }

## A post

post-audience =
    { $audience ->
        [friends] Bạn bè
        [group] { $group }
       *[everyone] Mọi người
    }
post-age = { $span } trước
post-likes = { $count } lượt thích
post-takers = { $count } người đang học các từ này
post-hidden = Điều hành viên đã ẩn bài này. Chỉ bạn thấy.
post-by = Bài của { $name }
post-link = Mở bài bằng các cách sau, nhưng chỉ với người được chia sẻ:
post-delete-ask = Xóa bài này cùng ảnh và bình luận? Ai đã lấy từ thì vẫn giữ.
post-deleted = Đã xóa bài của bạn.
post-button-like = ♡ Thích
post-button-liked = ❤️ Đã thích
post-button-comments =
    { $count ->
        [0] Bình luận
       *[other] Bình luận ({ $count })
    }
post-button-take = Lấy các từ
post-button-more = Khác…
post-button-delete = Xóa bài
refused-own-post = Đây là bài của chính bạn.

## Writing a post

post-new-title = Bài đăng mới
post-send-photo = Gửi mình một tấm ảnh. Bạn có thể viết từ bên dưới, mỗi dòng một cặp: “apple - quả táo”. Mình sẽ xóa nơi chụp và giờ chụp.
post-photo-working = Đang chuẩn bị ảnh…
post-photo-too-large = Tệp lớn hơn { $limit } MB nên mình không nhận được.
post-photo-unavailable = Mình không tải được ảnh đó.
post-photo-no-photo = Bài đăng cần một ảnh, như JPEG hoặc PNG, mà tệp này mình không đọc được thành ảnh.
post-add-words = Những từ nào đi với ảnh này?
post-unsent = Hiện chỉ bạn thấy bài này.
post-field-words = Các từ
post-field-words-hint = Mỗi dòng một cặp: apple - quả táo
post-field-caption = Chú thích
post-field-search = Từ cần tìm
post-notes-about = Chọn thẻ để thêm. Thẻ mới nhất ở trên cùng.
post-notes-none = Mình không thấy thẻ ngắn nào của bạn để thêm.
post-topic-about = Chủ đề giúp bài của bạn đến đúng người quan tâm.
post-audience-title = Ai được xem?
post-audience-names = Bạn bè và các nhóm thấy bài dưới tên của bạn.
post-audience-nickname = Những người khác sẽ thấy “{ $nickname }”.
post-audience-no-nickname = Để đăng cho mọi người, bạn sẽ chọn biệt danh trước.
post-audience-inside = “Mọi người” là workspace và bạn bè của bạn, cho đến khi bạn chọn “Hiện ra ngoài” trong menu bảng tin.
post-sent = Đã đăng.
post-menu-note = Thêm một thẻ
post-menu-topic = Chọn chủ đề
post-menu-group = Một nhóm
post-button-other-photo = Ảnh khác
post-button-type = Gõ từ
post-button-edit = Sửa từ
post-button-notes = Từ thẻ của tôi
post-button-topic = Chủ đề
post-button-no-topic = Không chủ đề
post-button-audience = Chọn người xem
post-button-friends = Bạn bè
post-button-everyone = Mọi người
refused-post-words = Mỗi bài có tối đa { $count } cặp, mỗi mặt tối đa { $characters } ký tự.
refused-post-caption = Chú thích dài tối đa { $limit } ký tự.
refused-post-not-a-pair = “{ $line }” không phải một cặp. Hãy viết mỗi dòng như “apple - quả táo”.
refused-post-needs-words = Hãy thêm ít nhất một cặp từ trước.
refused-post-needs-nickname = Hãy chọn biệt danh trước khi đăng cho mọi người.
refused-public-posts-off = Bot này đã tắt đăng bài cho mọi người.
refused-too-many-posts = Mỗi ngày bạn đăng được tối đa { $limit } ảnh.
refused-blocked-term = Ở đây không được dùng “{ $term }” trong nội dung công khai.

## Comments

comments-title = Bình luận về bài của { $name }
comments-none = Chưa có bình luận. Bạn mở lời nhé.
comments-menu = Báo cáo hoặc xóa bình luận
comment-field = Bình luận của bạn
comment-hidden = (đã bị điều hành viên ẩn)
comment-button-write = Viết
comment-button-sticker = Nhãn dán
stickers-about = Mỗi huy hiệu bạn đạt được là một nhãn dán.
stickers-none = Mỗi huy hiệu sẽ thành một nhãn dán. Bạn chưa có cái nào; làm nhiệm vụ để có cái đầu tiên nhé.
stickers-menu = Chọn huy hiệu
refused-too-many-comments = Mỗi ngày bạn viết được tối đa { $limit } bình luận.

## Friends

friends-title = Bạn bè
friends-about = Bạn bè thấy bài đăng của nhau.
friends-none = Chưa có ai. Hãy mời ai đó, hoặc kết bạn với người cùng nhóm.
friends-menu = Chọn một người
mates-title = Người cùng nhóm
mates-about = Những người này ở cùng nhóm với bạn.
mates-none = Trong các nhóm của bạn không còn ai để mời.
friend-option =
    { $tie ->
        [asking] 👋 { $name } muốn kết bạn
        [asked] { $name } (đã mời)
       *[other] { $name }
    }
friend-is-mate = Bạn bè thấy tên và bài đăng của nhau. Người này sẽ được hỏi ý.
friend-is-asking = Người này muốn kết bạn. Bạn bè thấy tên và bài đăng của nhau.
friend-is-asked = Bạn đã gửi lời mời. Mình sẽ báo khi họ đồng ý.
friend-is-friend = Hai bạn đã là bạn bè.
friend-invite-about = Gửi cái này cho bạn bè, trên nền tảng nào cũng được. Họ sẽ thấy tên bạn và có thể xin kết bạn; bạn là người quyết định.
friend-button-invite = Mời bạn bè
friend-button-code = Nhập mã
friend-button-renew = Mã mới
friend-button-yes-mate = Kết bạn
friend-button-yes-asking = Đồng ý
friend-button-no-asking = Từ chối
friend-button-no-asked = Rút lời mời
friend-button-no-friend = Hủy kết bạn
refused-unknown-friend-code = Mình không biết mã này. Hãy xin người bạn kia mã mới nhất.
refused-own-friend-code = Đây là mã của chính bạn. Hãy gửi nó cho bạn bè.
refused-too-many-friends = Bạn có tối đa { $limit } bạn bè và lời mời đang chờ.

## Blocking and reporting

block-button = Chặn
block-button-confirm = Chặn luôn
block-title = Chặn { $name }?
block-about = Hai bên sẽ không thấy bài đăng, bình luận, bộ thẻ chia sẻ hay tên của nhau trong bảng xếp hạng, và không thể kết bạn. Họ không được báo.
block-done = Đã chặn { $name }. Bạn có thể bỏ chặn trong “Bạn bè”.
blocked-title = Người bị chặn
blocked-none = Bạn chưa chặn ai.
blocked-option = Bỏ chặn { $name }

button-report = Báo cáo
report-title =
    { $content ->
        [deck] Báo cáo bộ thẻ này
        [post] Báo cáo bài đăng này
        [group] Báo cáo nhóm này hoặc chủ nhóm
       *[comment] Báo cáo bình luận này
    }
report-about = Có vấn đề gì? Điều hành viên sẽ xem xét. Tác giả không biết ai đã báo cáo.
report-done = Cảm ơn bạn. Mình sẽ báo lại quyết định của điều hành viên.
reason-menu = Chọn lý do
reason-spam = Spam hoặc quảng cáo
reason-abuse = Xúc phạm hoặc quấy rối
reason-explicit = Nội dung tình dục hoặc bạo lực
reason-copied = Lấy của người khác
reason-wrong = Sai hoặc gây hiểu lầm
reason-cheating = Gian lận
reason-other = Vi phạm khác
refused-report-own = Đây là của chính bạn, bạn cứ xóa là được.
refused-reported-already = Bạn đã báo cáo mục này rồi.
refused-reports-barred = Điều hành viên đã tạm dừng quyền báo cáo của bạn. Bạn vẫn chặn được người khác.
refused-too-many-reports =
    { $limit ->
        [1] Nhiều báo cáo của bạn không có căn cứ, nên tạm thời mỗi ngày bạn chỉ gửi được một.
       *[other] Mỗi ngày bạn gửi được tối đa { $limit } báo cáo.
    }
