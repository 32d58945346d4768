command-league = Bảng xếp hạng giải đấu tuần của bạn

## Tiers, from the smallest craft to the greatest

league-tier-raft = Bè
league-tier-dinghy = Thuyền thúng
league-tier-sloop = Thuyền buồm
league-tier-schooner = Tàu hai buồm
league-tier-clipper = Tàu viễn dương
league-tier-frigate = Chiến hạm
league-tier-flagship = Soái hạm
league-tier = { $tier }, hạng { $number }/{ $count }

## All of a person's leagues

league-title = Giải đấu
league-how = Mỗi tuần, XP đầu tiên đưa bạn vào một bảng tối đa { $size } người. { $movers } người đầu lên hạng, { $movers } người cuối xuống hạng; bảng nhỏ thì ít hơn.
league-none = Bạn chưa ở giải nào. Mỗi nhóm học có giải riêng, còn giải mở rộng thì ai cũng vào được.
league-pick-group = Giải của một nhóm
league-button-groups = Nhóm của tôi
league-button-home = Giải đấu
league-button-all = Mọi giải đấu

## The live table

league-all-tiers = Mọi hạng chung một bảng
league-division = bảng { $number }/{ $count }
league-zone-up = Vùng lên hạng: { $count } người
league-zone-down = Vùng xuống hạng: { $count } người
league-empty = Tuần này chưa ai có XP. Ngôi đầu đang chờ bạn.
league-waiting = Đang tính kết quả tuần trước. Một hai phút nữa sẽ có bảng mới, và XP bạn kiếm lúc này vẫn được tính.
league-not-playing = Chỉ cần có XP là bạn vào bảng tuần này.
league-your-tier = Hạng của bạn: { $tier }
league-last-week = Tuần trước: xếp thứ { $place }/{ $of }, { $xp } XP
league-xp = { $xp } XP
league-button-people = Hồ sơ
league-button-earn = Kiếm XP
league-button-month = Tháng này
league-button-mine = Chỗ của tôi
league-button-profile = Hồ sơ riêng
league-button-options = Tùy chọn
league-button-group = Về nhóm
league-button-table = Bảng xếp hạng
league-month-rivals = Bạn và những người từng chung bảng trong tháng này.
league-month-empty = Tháng này chưa ai có XP.

## Profiles

league-pick-profile = Bạn muốn xem hồ sơ của ai?
league-no-profiles = Bảng này không hiện tên nên không có hồ sơ để xem.
league-profile-title = Hồ sơ của tôi
league-profile-about = Người cùng giải thấy tên, hạng, chuỗi và XP tuần, tháng của bạn. Hãy chọn những gì họ được thấy thêm.
league-profile-bare = Người này chỉ chọn hiện bấy nhiêu.
league-profile-level = Cấp { $level } · tổng { $xp } XP
league-profile-streak = Chuỗi: { $streak } · kỷ lục: { $bestStreak }
league-profile-badges =
    { $count ->
        [0] Chưa có huy hiệu
       *[other] { $count } huy hiệu, gần đây: { $latest }
    }
league-profile-record = Số tuần đã đấu: { $weeks } · thắng: { $wins }
league-part-level = Cấp
league-part-streak = Chuỗi dài nhất
league-part-badges = Huy hiệu
league-part-record = Số tuần thắng

## The open league

league-open = Giải mở rộng
league-open-about = Thi đấu với tất cả những ai chọn tham gia trên bot này. Họ thấy tên bạn tự đặt, XP và chuỗi, không bao giờ thấy tài khoản, máy chủ hay workspace của bạn. Bạn có thể rời bất cứ lúc nào.
league-open-name = Tên của bạn ở đây: { $name }
league-joined = 🎉 Bạn đã vào giải! XP tuần này được tính luôn.
league-left = Bạn đã rời giải mở rộng, và không ai thấy bạn ở đó nữa. Hạng của bạn vẫn được giữ.
league-messages-on = Mỗi tuần mình sẽ gửi bạn kết quả.
league-messages-off = Kết quả sẽ chờ đến khi bạn ghé lại. Nếu muốn, mình có thể nhắn cho bạn.
league-button-join = Tham gia
league-button-rename = Đổi tên
league-button-tell = Nhắn cho tôi
league-button-hush = Ngừng nhắn
league-button-leave = Rời giải
refused-league-not-joined = Bạn chưa vào giải mở rộng. Bạn có thể tham gia trong “Giải đấu”.
refused-league-nameless = Hãy chọn tên cho giải mở rộng trước.

## A week's result

league-result = { $league }: tuần vừa rồi bạn xếp thứ { $place }/{ $of } với { $xp } XP.
league-went-up = Bạn lên hạng { $tier } ({ $number }/{ $count })!
league-stayed = Bạn trụ lại hạng { $tier } ({ $number }/{ $count }).
league-went-down = Bạn xuống hạng { $tier } ({ $number }/{ $count }), và tuần mới đã bắt đầu.
league-reward =
    { $gems ->
        [0] Phần thưởng: { $coins } xu.
       *[other] Phần thưởng: { $coins } xu và { $gems } ngọc.
    }

## The weekly summary

league-summary-dates = Kết quả giải đấu, { $dates }
league-summary-picture = Bảng xếp hạng của tuần
# Stands in the picture for a name that cannot be drawn. The text gives the name beside the same number.
league-stand-in = Người chơi { $place }
league-summary-up =
    { $more ->
        [0] Lên hạng: { $names }
       *[other] Lên hạng: { $names } và { $more } người nữa
    }
league-summary-down =
    { $more ->
        [0] Xuống hạng: { $names }
       *[other] Xuống hạng: { $names } và { $more } người nữa
    }
league-summary-up-unnamed = Lên hạng: { $more } người
league-summary-down-unnamed = Xuống hạng: { $more } người
league-summary-milestones = Cột mốc đã đạt: { $reached }/{ $count }
league-summary-total = { $players } người chơi · tổng { $xp } XP
league-summary-hardest = Từ khó nhất
league-summary-word = { $word } · { $people } người sai

## Past weeks, and groups without a ranking

league-button-this-week = Tuần này
league-no-results = Tuần đó không có kết quả.
league-unranked = Nhóm này không xếp hạng thành viên. Trưởng nhóm có thể bật trong nội quy.
league-own-xp = { $name } · { $xp } XP
league-week-xp = Cả nhóm được { $xp } XP tuần này
