command-assistant = Xem trợ lý AI làm được gì, bật hoặc tắt
command-generate = Nhờ AI viết thẻ theo chủ đề
command-generate-argument = Ví dụ “A2: 30 động từ chuyển động”, hoặc một đoạn văn để rút ra thẻ

assistant-title = ✨ Trợ lý
assistant-first-use = ✨ Việc này có mô hình AI hỗ trợ
assistant-what-is-sent = Mô hình nhận thẻ, chủ đề, văn bản, ảnh hoặc bản ghi âm đang dùng, đôi khi kèm một số từ và nhãn của bạn. Không bao giờ có tên, ID của bạn hay cuộc chat này. Ảnh được xóa vị trí trước khi gửi.
assistant-is-off = Trợ lý đang tắt nên không có gì của bạn được gửi cho mô hình. Gợi ý vẫn dùng được.
assistant-does-hints = Gợi ý khéo, và mẹo sau khi trả lời.
assistant-does-cards = Tạo thẻ từ chủ đề hoặc văn bản. Gửi { $command } kèm một từ, trợ lý sẽ đề xuất phần còn lại.
assistant-does-photos = Gửi ảnh để học tên đồ vật trong đó.
assistant-does-voice = Trả lời bằng tin nhắn thoại thay vì gõ.
assistant-usage = Lượt dùng hôm nay: { $used }/{ $limit }
assistant-may-err = Do AI viết nên có thể sai.
assistant-writing = Đang viết thẻ…
button-assistant = ✨ Trợ lý
button-assistant-on = Bật AI
button-assistant-off = Tắt AI
field-ai-frontLanguage = Ngôn ngữ bạn đang học
field-ai-backLanguage = Ngôn ngữ của phần nghĩa

## In a round

nudge-coming = Đang nghĩ gợi ý…
button-tips = ✨ Mẹo
button-tips-last = ✨ Mẹo cho thẻ vừa rồi
button-more-tips = Mẹo khác
button-keep-tip = Thêm vào thẻ
tips-ask = Bạn cần gì?
tip-mistake = Lỗi của tôi
tip-example = Ví dụ
tip-mnemonic = Mẹo nhớ
tip-grammar = Giống, số nhiều
tip-coming = Đang nghĩ…
tip-too-late = Thẻ này không còn mở nữa.
tip-kept = Đã thêm vào thẻ.
tip-labelled = { $label }: { $text }
tip-field-example = Ví dụ
tip-field-mnemonic = Mẹo nhớ
tip-field-article = Mạo từ
tip-field-plural = Số nhiều
tip-field-remark = Chú thích
voice-listening = Đang nghe…
voice-heard = Mình nghe là: “{ $text }”
voice-type-instead = Bạn gõ câu trả lời giúp mình nhé.

## Cards from a topic, a deck, a text or a word

button-generate = Nhờ AI viết thẻ
button-edit-order = Chủ đề, số thẻ
button-place-order = Viết đi
order-title = Viết thẻ bằng AI
order-topic = Chủ đề: { $topic }
order-needs-topic = Bạn muốn thẻ về chủ đề gì?
order-needs-language = Bạn đang học tiếng gì? Hãy bấm “Chủ đề, số thẻ”.
order-size = { $count } thẻ, trình độ { $level }
order-shortcut = Hoặc nói gọn một lần:
order-example = A2: 30 động từ chuyển động bằng tiếng Anh
order-level-unknown = Trình độ phải là A1, A2, B1, B2, C1 hoặc C2.
order-kind-any = Mọi loại từ
order-kind-nouns = Danh từ
order-kind-verbs = Động từ
order-kind-phrases = Cụm từ
order-kind-rules = Ngữ pháp
order-examples = Kiểu ví dụ
order-examples-everyday = Ví dụ đời thường
order-examples-formal = Ví dụ trang trọng
order-examples-funny = Ví dụ hài hước
order-examples-none = Không ví dụ
field-topic = Chủ đề
field-card-count = Số thẻ

button-enrich = ✨ Bổ sung
enrich-ask = Bộ thẻ nào cần bổ sung ví dụ, phiên âm và mạo từ còn thiếu?
button-pick-cards = ✨ Để AI chọn thẻ
button-ai-try = ✨ Để AI thử
button-ai-meanings = ✨ Để AI điền nghĩa
assistant-looking = AI đang xem danh sách của bạn…
picking-ask = Mình sẽ gửi văn bản này cho mô hình AI, và bạn xem lại thẻ trước khi lưu. Cần rút ra những gì?
button-pick-vocabulary = Từ vựng
button-pick-questions = Câu hỏi
proposal-coming = Nếu tra được nghĩa trước khi bạn trả lời, mình sẽ gợi ý ở đây.
button-save-proposal = Lưu thẻ này

written-from-topic = Do AI viết, bạn xem lại nhé.
written-from-deck = Phần bổ sung do AI viết, bạn xem lại nhé.
written-from-text = Do AI chọn, bạn xem lại nhé.
written-from-words = Nghĩa do AI viết, bạn xem lại nhé.
written-from-pages = Do AI đọc từ các trang, bạn xem lại nhé.
written-part-of-words = Đây là { $percent }% đầu trong số từ mới. Hãy lưu lại rồi gửi lại danh sách để làm tiếp.
written-part-of-pages = Các thẻ này lấy từ { $percent }% số trang đầu. Để làm tiếp, hãy gửi lại tệp và chọn các trang sau.
written-part-of-text = Các thẻ này lấy từ { $percent }% đầu của văn bản.
written-part-of-deck = Đây là { $percent }% đầu trong số thẻ còn thiếu thông tin. Yêu cầu lại để làm tiếp.
written-part-of-topic = Đây là { $percent }% số thẻ bạn yêu cầu.
doubt-unsure-model = Có thể AI đã sai ở dòng này.
left-out-not-in-text = không có trong văn bản
left-out-already-known = bạn đã có rồi
left-out-artefact = AI viết lỗi

## Photos

photo-deck-name = Từ trong ảnh
photo-looking = Đang xem ảnh…
photo-ask = Mình làm gì với ảnh này?
button-photo-list = Đọc danh sách từ
button-photo-things = ✨ Gọi tên đồ vật
button-photo-code = Mở báo thức
scene-title = 📷 Trong ảnh của bạn
scene-unsure = Mình chưa chắc về những từ có đánh dấu.
scene-about = Bấm số để bỏ một từ, hoặc bấm chủ đề để xếp từ vào đó.
topic-ask = Những từ nào thuộc chủ đề này?
button-apply-to-all = Chọn tất cả
button-save-things = Lưu { $count } từ

## When it cannot help

refused-no-model = Việc này cần mô hình AI. Người vận hành bot có thể đặt OPENAI_API_KEY hoặc OPENAI_BASE_URL.
refused-assistant-off = Bạn đã tắt trợ lý. Dùng lệnh “assistant” để bật lại.
refused-assistant-off-in-group = “{ $name }” đã tắt trợ lý cho các chat và bộ thẻ của nhóm.
refused-assistant-limit = Bạn đã dùng hết lượt AI hôm nay ({ $limit }). Mai sẽ có thêm.
refused-assistant-budget = Bot tạm hết ngân sách AI. Bạn thử lại sau nhé.
refused-assistant-share = Bạn tạm dùng hết phần ngân sách AI của mình. Bạn thử lại sau nhé.
refused-assistant-at-work = Mình vẫn đang viết các thẻ lúc nãy. Chờ chút nhé!
refused-model-unable = Mô hình AI của bot này không làm được việc đó.
refused-model-busy = Mô hình AI đang bận. Một phút nữa bạn thử lại nhé; lượt này không tính.
refused-model-slow = Mô hình AI trả lời lâu quá. Lượt này không tính.
refused-model-failed = Mình không nhận được trả lời từ mô hình AI. Lượt này không tính.
refused-model-garbled = Mô hình AI trả lời không rõ nghĩa. Lượt này không tính.
refused-model-cut-off = Mô hình AI không xử lý được nhiều như vậy cùng lúc. Hãy thử ngắn hơn; lượt này không tính.
refused-model-declined = Mô hình AI từ chối việc này. Lượt này không tính.
refused-model-found-nothing = Mô hình AI không đưa ra thẻ nào.
refused-order-too-large = Mỗi lần mình viết được tối đa { $limit } thẻ.
refused-nothing-to-enrich = Bộ thẻ này không thiếu gì mà mình bổ sung được.
refused-no-deck-to-enrich = Bạn chưa có bộ thẻ riêng nào có thẻ.
refused-no-text-found = Mình không lấy được chữ nào từ tệp đó.
refused-model-found-no-examples = Mô hình AI không tìm được thẻ nào thật sự có trong danh sách.
refused-words-all-known = Bạn đã có thẻ cho tất cả các từ này.
refused-pages-undrawn = Mình không tạo được hình của các trang đó.
refused-nothing-heard = Mình không nghe ra từ nào. Bạn thử lại hoặc gõ nhé.
refused-answer-too-late = Câu đó đã được trả lời trước khi mình nghe xong.
refused-voice-unasked = Tin nhắn thoại dùng để trả lời câu hỏi cần gõ, mà hiện không có câu nào đang mở.
refused-photo-of-word-list = Trông như một danh sách từ.
refused-photo-of-code = Trông như mã QR hoặc mã vạch, nhưng không có báo thức nào đang chờ mã.
refused-photo-of-unclear = Mình không rõ đây là cảnh vật, danh sách từ hay mã báo thức.
refused-photo-empty = Mình không nhận ra đồ vật nào trong ảnh.
refused-photo-unreadable = Mình không mở được ảnh đó.
refused-photo-needs-language = Mình có thể đọc danh sách từ trong ảnh, hoặc gọi tên đồ vật bằng ngôn ngữ bạn chọn.
