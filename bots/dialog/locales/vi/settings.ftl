command-settings = Giới hạn mỗi ngày, lời nhắc, múi giờ

settings-title = Cài đặt
settings-allowance = Mỗi ngày: tối đa { $fresh } thẻ mới và { $reviews } lượt ôn
settings-retention = Mức ghi nhớ: { $percent }%
settings-strict = Gõ đáp án: lỗi nhỏ bị tính là sai
settings-forgiving = Gõ đáp án: lỗi nhỏ được tính là gần đúng
settings-zone = Múi giờ: { $place }, hiện là { $time }
button-allowance = Giới hạn ngày
button-retention = Mức ghi nhớ
button-time-zone = Múi giờ
button-strict = Chấm chặt: { $state }
button-sound = Âm thanh: { $state }

form-allowance-title = Giới hạn mỗi ngày
field-newPerDay = Thẻ mới mỗi ngày
field-reviewsPerDay = Lượt ôn mỗi ngày

form-zone-title = Múi giờ của bạn
field-place = Thành phố của bạn, hoặc giờ hiện tại
field-place-hint = Ví dụ Ho Chi Minh, hoặc 14:30
zone-unknown = Mình không tìm ra “{ $place }”. Thử thành phố lớn gần nhất, hoặc giờ trên đồng hồ của bạn, như 14:30.
zone-which = Nơi nào cùng giờ với bạn?
button-other-place = Không nơi nào

retention-title = Mức ghi nhớ
retention-body = Khả năng bạn muốn còn nhớ một thẻ khi nó quay lại. Mức càng cao thì ôn càng nhiều.
retention-workload =
    { $reviews ->
        [0] { $percent }%: số lượt ôn × { $factor }
       *[other] { $percent }%: khoảng { $reviews } lượt mỗi ngày
    }
retention-fitted = Lịch ôn đã được chỉnh theo câu trả lời của chính bạn.
retention-not-fitted = Khi bạn trả lời được vài trăm thẻ, mình sẽ thử chỉnh lịch ôn theo trí nhớ của bạn.

button-learned-rule = Từ đã thuộc
button-learned-by-hand = Tự đánh dấu
button-learned-reviewed = Vẫn ôn các từ này: { $state }
learned-title = Khi nào một từ là đã thuộc?
learned-rule = Khi sau { $count } ngày bạn vẫn nhớ nó, hoặc khi bạn đánh dấu là đã thuộc.
learned-rule-by-hand = Chỉ khi bạn đánh dấu là đã thuộc.
learned-reviewed = Từ đã thuộc theo quy tắc này thỉnh thoảng vẫn quay lại để bạn không quên.
learned-not-reviewed = Từ đã thuộc theo quy tắc này sẽ không được ôn nữa.
learned-marked = Từ do bạn tự đánh dấu sẽ không bao giờ được hỏi.
