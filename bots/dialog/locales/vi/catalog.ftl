command-catalog = Tìm bộ thẻ có sẵn và được chia sẻ
command-catalog-argument = Từ cần tìm, hoặc mã bộ thẻ
button-catalog = Thư viện

## Searching

catalog-title = Thư viện
catalog-count = { $count } bộ thẻ
catalog-about = Các bộ thẻ có sẵn và những bộ mọi người chia sẻ với bạn.
catalog-nothing = Chưa có bộ thẻ nào khớp. Thử bớt từ khóa hoặc bộ lọc, hay gửi mình danh sách từ của bạn.
catalog-search-field = Bạn đang tìm gì?
catalog-filters-ask = Lọc theo gì?
catalog-filter-frontLanguage = Ngôn ngữ
catalog-filter-level = Trình độ
catalog-filter-topic = Chủ đề
catalog-filter-size = Kích cỡ
catalog-filter-popularity = Độ phổ biến
catalog-size-small = Tối đa { $to } ghi chú
catalog-size-medium = { $from } đến { $to } ghi chú
catalog-size-large = Từ { $from } ghi chú
catalog-at-least = Ít nhất { $count } người học
catalog-topic-everyday = Đời thường
catalog-topic-pictures = Từ qua hình
catalog-topic-travel = Du lịch
catalog-topic-work = Công việc
catalog-topic-grammar = Ngữ pháp
catalog-topic-school = Học hành, thi cử
catalog-button-filters = Bộ lọc
catalog-button-all = Mọi bộ thẻ
catalog-button-any = Bất kỳ
catalog-button-languages = Ngôn ngữ hoặc cặp khác
refused-catalog-search-long = Nội dung tìm dài tối đa { $limit } ký tự.
refused-topic-limits = Có tối đa { $count } chủ đề, mỗi tên dài từ 1 đến { $characters } ký tự.

## A deck’s page

catalog-by = Của { $author }
catalog-by-nobody = Của tác giả ẩn danh
catalog-by-deckhand = Bộ thẻ có sẵn của Deckhand
catalog-learners = { $count } người học
catalog-no-learners = Chưa có người học
catalog-stars = ★ { NUMBER($stars, minimumFractionDigits: 1, maximumFractionDigits: 1) } ({ $ratings })
catalog-link-command = Để mở từ ứng dụng chat bất kỳ:
catalog-not-offered = Bộ thẻ này không có trong thư viện. Bạn vẫn giữ tiến độ.
catalog-rate-ask = Bạn thấy bộ này thế nào? Bạn được đánh giá một lần.
catalog-rated = Bạn đã chấm { $stars } ★.
catalog-trial = Học thử { $name } · { $at }/{ $count }
catalog-trial-over = Đó là học thử, chưa có gì được lên lịch. Hãy theo dõi bộ thẻ, mình sẽ nhắc lại từng thẻ khi đến hạn.
catalog-followed = Đã thêm vào các bộ thẻ của bạn. Chỉnh sửa và thẻ mới sẽ tự đến.
catalog-fork-ask = Bản sao là của bạn, sửa tùy ý. Nó thay bộ này trong danh sách và giữ nguyên tiến độ, nhưng không nhận cập nhật từ tác giả.
catalog-forked = Bản sao của riêng bạn đây.
catalog-button-follow = Theo dõi
catalog-button-study = Học
catalog-button-try = Học thử
catalog-button-fork = Tạo bản sao
catalog-button-fork-yes = Sao chép
catalog-button-author = Tác giả
catalog-button-share = Chia sẻ
catalog-button-page = Trang bộ thẻ
catalog-button-back = ‹ Thư viện
refused-deck-link = Liên kết này không mở được bộ thẻ cho bạn. Có thể nó đã bị thay, hoặc bộ thẻ không chia sẻ với bạn.
refused-cannot-rate = Chỉ người theo dõi mới đánh giá được bộ thẻ, và tác giả thì không.
refused-already-copied = Bạn đã có bản sao của bộ này trong các bộ thẻ của bạn.

## Authors

catalog-author-ask = Theo dõi tác giả này để biết khi có bộ thẻ mới.
catalog-author-followed = Bạn đang theo dõi tác giả này. Có bộ thẻ mới, mình sẽ báo khi bạn ghé lại.
catalog-button-author-on = Theo dõi tác giả
catalog-button-author-off = Bỏ theo dõi
catalog-news = { $author } vừa chia sẻ bộ thẻ mới, “{ $name }”.
nickname-field = Biệt danh
nickname-hint = Tên duy nhất mà người lạ thấy. Không cần là tên thật.
refused-nickname-shape = Biệt danh gồm { $min } đến { $max } chữ cái, chữ số, dấu cách hoặc gạch nối.

## Sharing

share-title = Chia sẻ “{ $name }”
share-private = Riêng tư
share-link = Qua liên kết
share-group = Một nhóm
share-workspace = Workspace
share-public = Công khai
share-private-about = Không ai tìm hay mở được bộ thẻ này. Bạn muốn chia sẻ với ai?
share-link-about = Ai có liên kết đều mở được. Bộ thẻ không hiện khi tìm kiếm.
share-group-about = Chỉ thành viên của { $group } tìm và mở được.
share-workspace-about = Chỉ người trong workspace của bạn tìm và mở được.
share-public-about = Ai cũng tìm được trong thư viện.
share-beyond-workspace = Liên kết hoặc bộ thẻ công khai cũng đến được người ngoài workspace của bạn.
share-signed = Ký tên “{ $nickname }”. Tên thật của bạn không bao giờ hiện.
share-unsigned = Chưa ký tên. Chọn biệt danh để mọi người theo dõi bạn. Tên thật của bạn không bao giờ hiện.
share-active = { $count } người đã học trong { $days } ngày qua
share-copies = { $count } bản sao
share-followers = { $count } người theo dõi bạn
share-followers-keep = Người đang học vẫn giữ bộ thẻ và nhận chỉnh sửa của bạn, kể cả khi bạn ngừng chia sẻ.
share-group-ask = Dành cho nhóm nào?
share-no-groups = Bạn chưa ở nhóm học nào. Bạn có thể chia sẻ qua liên kết.
share-labels-ask = Ngôn ngữ, trình độ và chủ đề giúp mọi người dễ tìm. Bấm lại mục đã chọn để bỏ.
share-withdrawn = “{ $name }” đã chuyển về riêng tư vì có từ không được phép công khai. Sửa xong là bạn chia sẻ lại được.
share-button-labels = Trình độ, chủ đề
share-button-new-link = Đổi liên kết
refused-deck-hidden = Điều hành viên đã ẩn bộ thẻ này nên không chia sẻ được.
refused-nothing-to-share = Hãy thêm vài thẻ rồi mới chia sẻ bộ này.
refused-copy-not-shareable = Đây là bản sao của một bộ thẻ không công khai nên không chia sẻ tiếp được.
refused-no-workspace = Bạn không nhắn từ workspace nào.
refused-public-decks-off = Ở đây đã tắt bộ thẻ công khai. Bạn có thể chia sẻ qua liên kết hoặc với nhóm.

## Asking the level

level-too-easy = “{ $name }” có vẻ dễ với bạn.
level-finished = Bạn đã học qua mọi thẻ trong “{ $name }”.
level-ask = Trình độ của bạn ở đâu, từ A1 (mới học) đến B2 (tự tin)? Mình sẽ tìm bộ tiếp theo.
level-none = Chưa có bộ thẻ { $language } trình độ { $level }. Đây là những bộ mình có, hoặc bạn gửi danh sách riêng nhé.

catalog-front-language = Mặt trước: { $language }
catalog-back-language = Mặt sau: { $language }
